// pdfkit's published types do not yet know how it is given its fonts in a bundle.
declare module "pdfkit/standard-fonts/*" {
  const font: object;
  export default font;
}
