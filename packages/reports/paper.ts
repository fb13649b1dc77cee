import * as pdfkit from "pdfkit";
import Helvetica from "pdfkit/standard-fonts/Helvetica";
import HelveticaBold from "pdfkit/standard-fonts/HelveticaBold";
import { isoDateOf } from "../x12/values.ts";

const { default: PDFDocument, registerStdFonts } = pdfkit as unknown as {
  default: new (options: PDFKit.PDFDocumentOptions) => PDFKit.PDFDocument;
  registerStdFonts(...fonts: object[]): void;
};
// In a bundle, pdfkit cannot find its fonts by itself.
registerStdFonts(Helvetica, HelveticaBold);

/** US Letter on its side, in points. */
export const PAGE = { left: 36, width: 720, top: 34, bottom: 566, footer: 580 } as const;
export const INK = {
  text: "#1f2933",
  quiet: "#5f6b7a",
  accent: "#1f4e79",
  rule: "#c9d1da",
  band: "#e8eef5",
  stripe: "#f6f8fa",
};

export interface Type {
  readonly size: number;
  readonly bold?: boolean;
  readonly ink?: string;
  readonly align?: "left" | "right";
}

/** The standard fonts have only Windows-1252. Another letter loses its accents, or else becomes a question mark. */
const inFont = (text: string) =>
  text.replace(/[^\x20-\x7e\xa0-\xff€‘’“”–—…•ŒœŠšŽžŸ]/gu, (letter) => {
    const plain = letter.normalize("NFKD").replace(/\p{M}/gu, "");
    return /^[ -~]*$/.test(plain) ? plain : "?";
  });

/** Pages that are written from top to bottom. The same marks and day give the same bytes. */
export class Paper {
  private readonly document: PDFKit.PDFDocument;
  pages = 0;
  y: number = PAGE.top;

  constructor(Title: string, Author: string, day: string) {
    const info = { Title, Author, Creator: "payergate", CreationDate: new Date(isoDateOf(day)) };
    this.document = new PDFDocument({ autoFirstPage: false, info, lang: "en-US", displayTitle: true });
  }

  turn(): void {
    this.document.addPage({ size: "LETTER", layout: "landscape", margin: 0 });
    this.pages++;
    this.y = PAGE.top;
  }

  widthOf(text: string, type: Type): number {
    return this.set(type).widthOfString(inFont(text));
  }

  heightOf(text: string, width: number, type: Type): number {
    const document = this.set(type);
    const fits = document.widthOfString(inFont(text)) <= width;
    return fits ? document.currentLineHeight(true) : document.heightOfString(inFont(text), { width });
  }

  write(text: string, [x, y]: readonly [number, number], width: number, type: Type): void {
    const document = this.set(type).fillColor(type.ink ?? INK.text);
    const room = width - document.widthOfString(inFont(text));
    if (room < 0) document.text(inFont(text), x, y, { width, align: type.align, height: PAGE.footer });
    else document.text(inFont(text), type.align === "right" ? x + room : x, y, { lineBreak: false });
  }

  fill(ink: string, y: number, height: number, x: number = PAGE.left, width: number = PAGE.width): void {
    this.document.rect(x, y, width, height).fill(ink);
  }

  /** The bytes of the pages that are finished, so that none of them stays in memory. */
  *taken(): Generator<Uint8Array> {
    for (let bytes = this.document.read(); bytes; bytes = this.document.read()) yield bytes as Buffer;
  }

  rest(): AsyncIterable<Uint8Array> {
    this.document.end();
    return this.document as AsyncIterable<Buffer>;
  }

  private set({ size, bold }: Type): PDFKit.PDFDocument {
    return this.document.font(bold ? "Helvetica-Bold" : "Helvetica").fontSize(size);
  }
}
