import type { VertexLabel } from "@tc/events";
import { GROUP_COLORS, type Palette } from "./draw/palette.js";
import { displayName } from "./text.js";

const SAMPLED_NAMES = 100;

/** The classes that rows are ordered and coloured by. */
export interface Groups {
  /** The largest groups, which have a colour each, come first. */
  readonly names: readonly string[];
  /** Each vertex's place in `names`, or the length of that where it has no group. */
  readonly numbers: readonly number[];
}

/** Undefined where no vertex has a group. */
export function groupsOf(keys: readonly string[], labels: ReadonlyMap<string, VertexLabel>): Groups | undefined {
  const groups = labels.size === 0 ? [] : keys.map((key) => labels.get(key)?.group);
  const sizes = new Map<string, number>();
  for (const group of groups) if (group !== undefined) sizes.set(group, (sizes.get(group) ?? 0) + 1);
  if (sizes.size === 0) return undefined;
  const { compare } = new Intl.Collator("en", { numeric: true });
  const bySize = [...sizes].sort(([a, m], [b, n]) => n - m || compare(a, b)).map(([name]) => name);
  const names = [bySize.slice(0, GROUP_COLORS.length), bySize.slice(GROUP_COLORS.length)].flatMap((part) =>
    part.sort(compare),
  );
  const places = new Map<string | undefined, number>(names.map((name, i) => [name, i]));
  return { names: names.map(displayName), numbers: groups.map((group) => places.get(group) ?? names.length) };
}

/** The palette of a vertex's row, whose bars and ticks take the colour of its group. */
export function paletteOfRow(groups: Groups | undefined, v: number, palette: Palette): Palette {
  if (groups === undefined) return palette;
  const number = groups.numbers[v];
  return paletteOfGroup(number < groups.names.length ? number : undefined, palette);
}

/** Grey for no group, and for one that has no colour. */
export function paletteOfGroup(number: number | undefined, palette: Palette): Palette {
  return { ...palette, ...(palette.groups[number ?? -1] ?? { bar: palette.ungrouped, own: palette.text }) };
}

type Named = { names: readonly string[]; groups?: Groups };

/** A vertex's name as rows and lists show it: without a domain that most others have too. */
export function shortName({ names }: Named, v: number): string {
  const domain = /.(@[\w-]+\.[\w.-]+)(?: · |$)/.exec(names[v])?.[1];
  if (domain === undefined) return displayName(names[v]);
  const sample = names.slice(0, SAMPLED_NAMES);
  const isCommon = 2 * sample.filter((other) => other.includes(domain)).length > sample.length;
  return displayName(isCommon ? names[v].replace(domain, "") : names[v]);
}

/** The same without its group, for where room is short. */
export function bareName(scene: Named, v: number): string {
  const [name, ending] = [shortName(scene, v), ` · ${scene.groups?.names[scene.groups.numbers[v]]}`];
  return name.endsWith(ending) ? name.slice(0, -ending.length) : name;
}
