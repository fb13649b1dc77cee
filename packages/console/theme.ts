import { createTheme } from "@mantine/core";

const small = { defaultProps: { size: "xs" } };

export const theme = createTheme({
  primaryColor: "navy",
  primaryShade: 7,
  colors: {
    navy: [
      "#eef4fa",
      "#dce7f3",
      "#b5cde6",
      "#8bb1da",
      "#5f93c8",
      "#3d78b4",
      "#2a6299",
      "#1f4e79",
      "#183e61",
      "#112d47",
    ],
  },
  defaultRadius: 6,
  fontSizes: { xs: "12.5px", sm: "13px", md: "14px" },
  headings: { sizes: { h1: { fontSize: "20px", fontWeight: "650" }, h2: { fontSize: "14px", fontWeight: "650" } } },
  components: {
    Button: small,
    TextInput: small,
    Textarea: small,
    NativeSelect: small,
    Checkbox: small,
    FileInput: small,
    SegmentedControl: small,
    Anchor: { defaultProps: { inherit: true } },
    Text: { defaultProps: { size: "sm" } },
    Modal: { defaultProps: { closeButtonProps: { "aria-label": "Close" }, transitionProps: { duration: 0 } } },
  },
});
