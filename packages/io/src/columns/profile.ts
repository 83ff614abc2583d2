import { greatestCommonDivisor, toNumber } from "@tc/model/internal";
import { listItems, mailboxes } from "../names/list-syntax.js";
import { type CellKind, cellKind, commonest } from "../time/cell-kind.js";
import { expandCompactDate, parseClock, parseDate } from "../time/parse-date.js";
import { parseNumber } from "../time/parse-number.js";
import { unixUnitOf } from "../time/units.js";
import { type NameRoles, rolesOf } from "./column-names.js";

/** Kinds are told from about this many cells, spread over the sample. */
const KIND_SAMPLE = 200;

/** What the sample shows of one column. The costlier facts are worked out when first asked for. */
export class Profile {
  readonly roles: NameRoles;
  readonly kind: CellKind;
  /** The share of the filled cells that are of that kind. */
  readonly purity: number;
  /** The share of the cells that hold something. */
  readonly fill: number;
  /** A few cells of that kind. */
  readonly examples: readonly string[];
  readonly #shared = new Map<Profile, number>();
  #ids: readonly string[] | undefined;
  #filled: number | undefined;
  #hasFractions: boolean | undefined;
  #isCalendar: boolean | undefined;
  #counts: Map<string, number> | undefined;
  #values: Float64Array | undefined;
  #sorted: Float64Array | undefined;

  constructor(
    readonly index: number,
    readonly name: string,
    readonly cells: readonly string[],
  ) {
    this.roles = rolesOf(name);
    const stride = Math.ceil(cells.length / KIND_SAMPLE);
    const some = cells.filter((_, i) => i % stride === 0).map((cell) => ({ cell, kind: cellKind(cell) }));
    const filled = some.filter(({ kind }) => kind !== "missing");
    this.kind = commonest(filled.map(({ kind }) => kind)) ?? (cells.some((cell) => cell !== "") ? "text" : "missing");
    this.examples = filled.filter(({ kind }) => kind === this.kind).map(({ cell }) => cell.trim());
    this.fill = filled.length / Math.max(1, some.length);
    this.purity = filled.length === 0 ? 1 : this.examples.length / filled.length;
  }

  /** Each cell as the name that it holds, or the first of those that it may list. */
  get ids(): readonly string[] {
    this.#ids ??= this.kind === "text" ? this.cells.map(firstName) : this.cells;
    return this.#ids;
  }

  /** How many cells are not empty. */
  get filled(): number {
    this.#filled ??= this.ids.filter((id) => id !== "").length;
    return this.#filled;
  }

  /** How often each of the ids occurs. */
  get counts(): ReadonlyMap<string, number> {
    if (this.#counts === undefined) {
      this.#counts = new Map();
      for (const cell of this.ids) if (cell !== "") this.#counts.set(cell, (this.#counts.get(cell) ?? 0) + 1);
    }
    return this.#counts;
  }

  /** The share of the filled cells whose id the other column has too. */
  shareIn(other: Profile): number {
    let shared = this.#shared.get(other);
    if (shared === undefined) {
      const { counts } = other;
      shared = this.ids.filter((id) => counts.has(id)).length / Math.max(1, this.filled);
      this.#shared.set(other, shared);
    }
    return shared;
  }

  /** Each cell as a number, or as seconds for a date; NaN where it is neither. */
  get values(): Float64Array {
    this.#values ??= new Float64Array(this.cells.map((cell) => roughValue(cell, this.kind)));
    return this.#values;
  }

  /** The values that are not NaN, in order. */
  get sorted(): Float64Array {
    if (this.#sorted === undefined) {
      const all = this.values.slice().sort();
      this.#sorted = all.subarray(0, all.findLastIndex((value) => !Number.isNaN(value)) + 1);
    }
    return this.#sorted;
  }

  /** Nearly all values are Unix times, or dates written as `20240306`. */
  get isCalendar(): boolean {
    const isMoment = (cell: string): boolean =>
      unixUnitOf(roughValue(cell, "number")) !== undefined || expandCompactDate(cell) !== undefined;
    this.#isCalendar ??= this.kind === "number" && this.examples.filter(isMoment).length >= 0.9 * this.examples.length;
    return this.#isCalendar;
  }

  /** The values rise, or fall, through nearly the whole sample. */
  get isOrdered(): boolean {
    const { values } = this;
    let [rises, falls] = [0, 0];
    for (let i = 1; i < values.length; i++) {
      if (values[i] > values[i - 1]) rises++;
      else if (values[i] < values[i - 1]) falls++;
    }
    return (rises > 0 && falls <= rises / 50) || (falls > 3 && rises === 0);
  }

  /** It numbers the rows. */
  get isCounter(): boolean {
    const { values } = this;
    const isConsecutive = values.subarray(0, 100).every((value, i) => value === values[0] + i);
    return values.length > 1 && (values[0] === 0 || values[0] === 1) && isConsecutive;
  }

  /** Some date is not at midnight. */
  get hasClock(): boolean {
    return this.examples.some((cell) => parseDate(cell)?.clock?.seconds);
  }

  get hasFractions(): boolean {
    this.#hasFractions ??= this.kind === "number" && this.sorted.some((value) => !Number.isInteger(value));
    return this.#hasFractions;
  }

  /** The values are many, and all a multiple of some step apart, as a sensor's are. */
  get isOnGrid(): boolean {
    const { sorted } = this;
    if (this.counts.size < 3 || this.hasFractions || !Number.isSafeInteger(sorted.at(-1))) return false;
    let step = 0;
    for (let i = 1; i < sorted.length && step !== 1; i++) {
      step = greatestCommonDivisor(step, sorted[i] - sorted[i - 1]);
    }
    return step >= 5 && (this.counts.size > 4 || step % 5 === 0);
  }
}

/** How far two columns hold the same texts, from 0 to 1. */
export function overlap(a: Profile, b: Profile): number {
  return Math.sqrt(a.shareIn(b) * b.shareIn(a));
}

/** How alike two columns' values are, from 0 to 1. The two ends of an edge draw on one set of ids. */
export function likeness(a: Profile, b: Profile): number {
  // A sample of a large graph repeats few ids, but they are still spread alike.
  const isSpread = a.kind === "number" && b.kind === "number" && a.cells.length >= 30;
  return Math.max(overlap(a, b), isSpread ? 1 - largestGap(a.sorted, b.sorted) : 0);
}

/** The rows in which two columns are equal, and how many there would be by chance. */
export function coincidences(a: Profile, b: Profile): { found: number; expected: number } {
  let expected = 0;
  for (const [cell, count] of a.counts) expected += (count * (b.counts.get(cell) ?? 0)) / a.cells.length;
  return { found: a.ids.filter((cell, i) => cell !== "" && cell === b.ids[i]).length, expected };
}

/** Whether no two rows are in one order by `a` and in the other by `b`: both then tell the same time. */
export function runTogether(a: Profile, b: Profile): boolean {
  const [x, y] = [a.values, b.values];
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
    if ((partners.get(id) ?? b.cells[i]) !== b.cells[i]) changes++;
    if (changes > a.cells.length / 20) return false;
    partners.set(id, b.cells[i]);
  }
  return repeats >= 3 && changes <= repeats / 20;
}

function firstName(cell: string): string {
  if (!/[[{<,;|]/.test(cell)) return cell;
  const head = cell.slice(0, 500);
  return listItems(head, false)?.[0] ?? mailboxes(head)?.[0]?.name ?? head.split(/[;|]/, 1)[0].trim();
}

/** The Kolmogorov-Smirnov distance of two sorted samples. */
function largestGap(a: Float64Array, b: Float64Array): number {
  let [i, j, gap] = [0, 0, a.length === 0 || b.length === 0 ? 1 : 0];
  while (i < a.length && j < b.length) {
    const value = Math.min(a[i], b[j]);
    while (a[i] === value) i++;
    while (b[j] === value) j++;
    gap = Math.max(gap, Math.abs(i / a.length - j / b.length));
  }
  return gap;
}

/** Good enough to compare cells; the exact reading comes later. */
function roughValue(cell: string, kind: CellKind): number {
  if (kind === "number") {
    const plain = cell === "" ? Number.NaN : Number(cell);
    if (Number.isFinite(plain)) return plain;
    const number = parseNumber(cell.trim());
    const value = number?.point ?? number?.comma;
    return value === undefined ? Number.NaN : toNumber(value);
  }
  if (kind === "clock") return parseClock(cell)?.seconds ?? Number.NaN;
  const date = kind === "date" ? parseDate(cell) : undefined;
  if (date === undefined) return Number.NaN;
  const { days, clock } = date;
  // A date that reads both ways says nothing about order.
  const day =
    typeof days === "number" ? days : Number.isNaN(days.mdy) ? days.dmy : Number.isNaN(days.dmy) ? days.mdy : NaN;
  return 86_400 * day + (clock?.seconds ?? 0) - (clock?.offset ?? 0);
}
