/**
 * Each colour on a light and on a dark page. The blues and the vermilion are Okabe and Ito's, or shades of them, and
 * every mark also differs from the others in shape or lightness.
 */
export const COLORS = {
  page: ["#ffffff", "#14181d"],
  panel: ["#f5f7f9", "#1c222a"],
  text: ["#1b2530", "#e6ebf0"],
  muted: ["#596573", "#9daab8"],
  grid: ["#e3e7eb", "#2c343e"],
  lifetime: ["#e8ecf0", "#29313a"],
  bar: ["#7cc4ee", "#1a6ca3"],
  own: ["#064a78", "#cfeafc"],
  other: ["#7d8996", "#808d9b"],
  accent: ["#0072b2", "#56b4e9"],
  selected: ["#c95400", "#f5a63b"],
} as const;

export type Palette = Readonly<Record<keyof typeof COLORS, string>>;

function paletteOf(color: (name: string, light: string) => string): Palette {
  return Object.fromEntries(Object.entries(COLORS).map(([name, [light]]) => [name, color(name, light)])) as Palette;
}

/** Plain colours, which every editor and converter reads. */
export const PAPER = paletteOf((_, light) => light);

/** The style sheet's variables, which follow the reader's theme. */
export const THEMED = paletteOf((name) => `var(--${name})`);
