import type { Conflicts } from "./conflicts.js";
import type { Rows } from "./read-claims.js";

/** The numbers of `misses + 1` windows that are free of conflicts and so refute row `r`; undefined for a true row, such as one interaction. */
export function freeWindows(rows: Rows, r: number, conflicts: Conflicts): number[] | undefined {
  const misses = rows.misses[r];
  const first = rows.offsets[r];
  if (misses === 1 && rows.offsets[r + 1] === first + 2 && conflicts.between(first, first + 1)) return undefined;
  const missable: number[] = [];
  for (let i = first; i < rows.offsets[r + 1]; i++) if (!conflicts.between(i, i)) missable.push(i);
  if (missable.length <= misses) return undefined;
  if (misses === 0) return [missable[0]];

  // Bit j of compatible[i] says that the later window j can be missed together with window i.
  const compatible: number[] = [];
  for (let i = 0; i < missable.length; i++) {
    if (misses > 1) compatible.push(0);
    for (let j = i + 1; j < missable.length; j++) {
      if (conflicts.between(missable[i], missable[j])) continue;
      if (misses === 1) return [missable[i], missable[j]];
      compatible[i] |= 1 << j;
    }
  }
  if (misses === 1) return undefined;
  return choose(misses + 1, -1 >>> (32 - missable.length), compatible)?.map((i) => missable[i]);
}

/** Finds `count` compatible windows among those whose bits are set. */
function choose(count: number, open: number, compatible: readonly number[]): number[] | undefined {
  if (count === 0) return [];
  for (; groupsOf(open, compatible) >= count; open &= open - 1) {
    const first = lowestBit(open);
    const rest = choose(count - 1, open & compatible[first], compatible);
    if (rest !== undefined) return [first, ...rest];
  }
  return undefined;
}

/** Splits windows into groups that conflict throughout. A choice takes at most one from each. */
function groupsOf(open: number, compatible: readonly number[]): number {
  let groups = 0;
  for (; open !== 0; groups++) {
    for (let joinable = open; joinable !== 0; ) {
      const i = lowestBit(joinable);
      open &= ~(1 << i);
      joinable &= open & ~compatible[i];
    }
  }
  return groups;
}

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}
