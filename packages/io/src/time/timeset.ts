/** The start and the end of an edge that lasts. An empty text is an open end. */
export type Spell = readonly [start: string, end: string];

/** When an edge is present, as the file spells it: one time, or a list of times and spells. */
export type When = string | readonly (string | Spell)[];

/** `<[1, 2]>` is both a list of two timestamps and one interval; only the file's other cells can tell. */
export interface Timeset {
  readonly kind: "instants" | "spells" | "either";
  readonly groups: readonly (readonly string[])[];
}

const OPEN_END = /^(?:[+-]?inf(?:inity)?|na|nan|nat|null|none|)$/i;
const GROUP = /^[[(]([^[\]()]*)[\])]$/;

/** Reads Gephi's `<[1, 2, 3]>` and `<[1, 2]; [5, 8]>`, and a plain `[1, 2, 3]`; undefined for other text. */
export function parseTimeset(text: string): Timeset | undefined {
  if (text[0] !== "<" && text[0] !== "[") return undefined;
  const isGephi = text.startsWith("<") && text.endsWith(">");
  const groups: string[][] = [];
  for (const part of (isGephi ? text.slice(1, -1) : text).split(";")) {
    const inside = GROUP.exec(part.trim())?.[1];
    if (inside === undefined) return undefined;
    groups.push(inside.split(",").map((time) => time.trim().replace(/^(["'])(.*)\1$/, "$2")));
  }
  if (groups.some((group) => group.length !== 2) || (!isGephi && groups.length === 1)) {
    return { kind: "instants", groups };
  }
  const isSurelySpells = groups.length > 1 || /[()]/.test(text) || groups[0].some(isOpenEnd);
  return { kind: isSurelySpells ? "spells" : "either", groups };
}

export function entriesOf({ groups }: Timeset, kind: "instants" | "spells"): readonly (string | Spell)[] {
  return kind === "instants" ? groups.flat() : groups.map(([start, end]) => [start, end]);
}

/** The times of a dynamic attribute of Gephi's, whose groups end in a value: `<[2001, 5]; [2004, 2006, 1]>`. */
export function timesOfValues(text: string): When {
  const groups = parseTimeset(text.trim())?.groups;
  return groups?.map((group): string | Spell => (group.length > 2 ? [group[0], group[1]] : group[0])) ?? text;
}

export function isOpenEnd(text: string): boolean {
  return OPEN_END.test(text);
}

/** The texts of all the times in a cell, without open ends. */
export function timesIn(when: When): string[] {
  const texts = typeof when === "string" ? (parseTimeset(when)?.groups.flat() ?? [when]) : when.flat();
  return texts.filter((text) => !isOpenEnd(text));
}
