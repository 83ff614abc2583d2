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
  accent: ["#00659f", "#56b4e9"],
  selected: ["#ad4600", "#f5a63b"],
  rise: ["#e4761b", "#f5a63b"],
  ungrouped: ["#c9d0d8", "#4d5865"],
} as const;

/**
 * A tint and a shade for each group: one for its bars and one for their ticks, which swap on a dark page. The first
 * seven hues are near Okabe and Ito's, and a row also names its group.
 */
export const GROUP_COLORS = [
  ["#8ccbf0", "#135d8f"],
  ["#f5b85a", "#8a5200"],
  ["#66cdaa", "#08654c"],
  ["#e6a1c6", "#8c3766"],
  ["#e9df5e", "#68600a"],
  ["#b3a5ee", "#52419f"],
  ["#f59a80", "#97351e"],
  ["#a9d166", "#426812"],
  ["#8fe3e8", "#116873"],
  ["#cfae8c", "#6b4a2a"],
  ["#8ba7f7", "#2a46a3"],
  ["#f7c6c6", "#80424f"],
] as const;

type Named = Record<keyof typeof COLORS, string>;

export type Palette = Readonly<Named & { groups: readonly Pick<Named, "bar" | "own">[] }>;

function paletteOf(color: (name: string, light: string) => string): Palette {
  const named = Object.fromEntries(
    Object.entries(COLORS).map(([name, [light]]) => [name, color(name, light)]),
  ) as Named;
  const groups = GROUP_COLORS.map(([tint, shade], i) => ({
    bar: color(`bar-${i}`, tint),
    own: color(`own-${i}`, shade),
  }));
  return { ...named, groups };
}

/** Plain colours, which every editor and converter reads. */
export const PAPER = paletteOf((_, light) => light);

/** The style sheet's variables, which follow the reader's theme. */
export const THEMED = paletteOf((name) => `var(--${name})`);
