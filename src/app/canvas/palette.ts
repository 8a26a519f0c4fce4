/** The colours of the drawing. Those of the chrome are in ui/theme.css. */
export const LIGHT = {
  paper: "#fbfbfd",
  ink: "#1d2433",
  muted: "#5d667b",
  faint: "#b9c0d0",
  grid: "#cdd2df",
  sheet: "#e8edf8",
  meshLine: "#a9b3ca",
  accent: "#2f4fd8",
  onAccent: "#ffffff",
  load: "#b9500a",
  reaction: "#08794d",
  diagram: "#7040c4",
  secondDiagram: "#0b7c8c",
  tension: "#1f62d0",
  compression: "#c62f3b",
  danger: "#c62f3b",
  candidate: "#c77700",
  /** Pale enough to carry dark text. */
  groups: ["#fce8a4", "#bce3c8", "#b3d6f4", "#e2cdf2", "#fbceb6", "#c2ebec"],
  onGroup: "#1d2433",
  strongGroups: ["#b07d00", "#1d8a4e", "#2273c4", "#8a4cc4", "#cf5520", "#0b8792"],
  /** From lightly used to overstressed. */
  usage: ["#7ea6d8", "#2f9c8b", "#b89a00", "#e06f14", "#c1122f"],
};

export type Palette = typeof LIGHT;

export const DARK: Palette = {
  ...LIGHT,
  paper: "#14171f",
  ink: "#e6e9f2",
  muted: "#a0a8bc",
  faint: "#4a5268",
  grid: "#343a4b",
  sheet: "#232a3b",
  meshLine: "#4d5772",
  accent: "#8ba2ff",
  onAccent: "#10131a",
  load: "#f5a05a",
  reaction: "#4fd19b",
  diagram: "#bd9bff",
  secondDiagram: "#57cfdf",
  tension: "#74acff",
  compression: "#ff8089",
  danger: "#ff8089",
  candidate: "#ffc24d",
  strongGroups: ["#e8c24a", "#5fcf8f", "#6db2f5", "#c597f2", "#fa9668", "#56ccd6"],
  usage: ["#5a82b8", "#45c2ae", "#e0c530", "#ff9440", "#ff5570"],
};
