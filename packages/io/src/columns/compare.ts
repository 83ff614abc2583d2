// What the sample shows of two columns side by side.
import { MANY_ROWS, type Profile } from "./profile.js";

/** Degrees of `likeness`: more than two unrelated columns of numbers have, and as much as two ends of edges have. */
export const [SOMEWHAT_ALIKE, ALIKE] = [0.3, 0.7];
/** People change their names, in up to one row of so many. */
const RENAMED = 20;

/** How far two columns hold the same texts, from 0 to 1. */
export function overlap(a: Profile, b: Profile): number {
  const shareIn = (own: Profile, other: Profile): number =>
    [...own.counts()].reduce((sum, [id, count]) => sum + (other.counts().has(id) ? count : 0), 0) / (own.filled() || 1);
  return Math.sqrt(shareIn(a, b) * shareIn(b, a));
}

/** A sample of a large graph repeats few ids, but they are still spread alike, by the Kolmogorov-Smirnov distance. */
export function likeness(a: Profile, b: Profile): number {
  if (a.kind !== "number" || b.kind !== "number" || a.cells.length < MANY_ROWS) return overlap(a, b);
  const [x, y] = [a.sorted(), b.sorted()];
  let [i, j, gap] = [0, 0, 0];
  while (i < x.length && j < y.length) {
    const value = Math.min(x[i], y[j]);
    while (x[i] === value) i++;
    while (y[j] === value) j++;
    gap = Math.max(gap, Math.abs(i / x.length - j / y.length));
  }
  return Math.max(overlap(a, b), 1 - gap);
}

export function equalRows(a: Profile, b: Profile): number {
  return a.ids().filter((id, i) => id !== "" && id === b.ids()[i]).length;
}

/** The rows in which two unrelated columns would be equal. Endpoints are so never, or far more often. */
export function chanceRows(a: Profile, b: Profile): number {
  return [...a.counts()].reduce((sum, [id, count]) => sum + count * (b.counts().get(id) ?? 0), 0) / a.cells.length;
}

export function agreeByChance(a: Profile, b: Profile): boolean {
  return equalRows(a, b) > chanceRows(a, b) / 2 && equalRows(a, b) <= 2 * chanceRows(a, b);
}

/** Whether no two rows are in one order by `a` and in the other by `b`: both then tell the same time. */
export function runTogether(a: Profile, b: Profile): boolean {
  const [x, y] = [a.values(), b.values()];
  const rows = [...x.keys()].filter((i) => !Number.isNaN(x[i] + y[i])).sort((i, j) => x[i] - x[j] || y[i] - y[j]);
  return rows.length > 2 && rows.every((row, i) => i === 0 || y[row] >= y[rows[i - 1]]);
}

/** Whether the rows that repeat a value of `a` also repeat its value of `b`, and there are some. */
export function determines(a: Profile, b: Profile): boolean {
  const partners = new Map<string, string>();
  let [repeats, changes] = [0, 0];
  for (const [i, id] of a.cells.entries()) {
    if (id === "" || b.cells[i] === "") continue;
    if (partners.has(id)) repeats++;
    if ((partners.get(id) ?? b.cells[i]) !== b.cells[i] && ++changes > a.cells.length / RENAMED) return false;
    partners.set(id, b.cells[i]);
  }
  return repeats > 2 && changes <= repeats / RENAMED;
}

/** One party under two names, as an id and a screen name are. */
export function areAliases(a: Profile, b: Profile): boolean {
  return a === b || (a.counts().size > 1 && determines(a, b) && determines(b, a));
}
