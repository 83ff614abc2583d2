import { greatestCommonDivisor, quote, toNumber } from "@tc/model/internal";
import { listItems, mailboxes } from "../names/list-syntax.js";
import { DAY } from "../time/calendar.js";
import { type CellKind, cellKind, commonest } from "../time/cell-kind.js";
import { expandCompactDate, parseClock, parseDate } from "../time/parse-date.js";
import { parseNumber } from "../time/parse-number.js";
import { unixUnitOf } from "../time/units.js";
import { type NameRoles, rolesOf } from "./column-names.js";

/** Kinds are told from about this many cells, spread over the sample. */
const KIND_SAMPLE = 200;
/** Below the first, a value may repeat or not by chance. Below the second, the spread of numbers tells nothing. */
export const [SOME_ROWS, MANY_ROWS] = [8, 30];
/** Shares of a column's rows. Real logs have a few rows that are late, mistyped or renamed. */
export const [NEARLY_ALL, HARDLY_ANY] = [0.9, 0.02];
/** Ids may all be even, but are seldom further apart. */
const LEAST_STEP = 5;

/** What the sample shows of one column. The costlier facts are worked out when first asked for. */
export class Profile {
  readonly roles: NameRoles;
  /** What messages call it. */
  readonly label: string;
  readonly kind: CellKind;
  /** The share of the cells that hold something. */
  readonly fill: number;
  /** A few cells of its kind. */
  readonly examples: readonly string[];

  constructor(
    readonly index: number,
    readonly name: string,
    readonly cells: readonly string[],
    /** The header shows it to be the index of a data frame. */
    readonly isIndex = false,
  ) {
    this.roles = rolesOf(name);
    this.label = quote(name || index + 1);
    const stride = Math.ceil(cells.length / KIND_SAMPLE);
    const some = cells.filter((_, i) => i % stride === 0).map((cell) => ({ cell, kind: cellKind(cell) }));
    const filled = some.filter(({ kind }) => kind !== "missing");
    this.kind = commonest(filled.map(({ kind }) => kind)) ?? (cells.some((cell) => cell !== "") ? "text" : "missing");
    this.examples = filled.filter(({ kind }) => kind === this.kind).map(({ cell }) => cell.trim());
    this.fill = filled.length / Math.max(1, some.length);
  }

  /** Each cell as the name that it holds, or the first of those that it may list. */
  readonly ids = once(() => (this.kind === "text" ? this.cells.map(firstName) : this.cells));

  /** How many cells are not empty. */
  readonly filled = once(() => this.ids().filter((id) => id !== "").length);

  /** How often each of the ids occurs. */
  readonly counts = once(() => {
    const counts = new Map<string, number>();
    for (const id of this.ids()) if (id !== "") counts.set(id, (counts.get(id) ?? 0) + 1);
    return counts;
  });

  /** Each cell as a number, or as seconds for a date; NaN where it is neither. */
  readonly values = once(() => new Float64Array(this.cells.map((cell) => roughValue(cell, this.kind))));

  /** The values that are not NaN, in order. */
  readonly sorted = once(() => new Float64Array(this.values().filter((value) => !Number.isNaN(value))).sort());

  /** The values are Unix times, or dates written as `20240306`. */
  readonly isCalendar = once(() => {
    const isMoment = (cell: string): unknown => unixUnitOf(roughValue(cell, "number")) ?? expandCompactDate(cell);
    return this.kind === "number" && this.examples.filter(isMoment).length >= NEARLY_ALL * this.examples.length;
  });

  /** The values rise, or fall, through the sample. */
  readonly isOrdered = once(() => {
    const values = this.values();
    const [rises, falls] = [1, -1].map((sign) => values.filter((v, i) => sign * (v - values[i - 1]) > 0).length);
    return (rises > 0 && falls <= HARDLY_ANY * rises) || (falls >= SOME_ROWS / 2 && rises === 0);
  });

  /** Some date is not at midnight. */
  readonly hasClock = once(() => this.examples.some((cell) => parseDate(cell)?.clock?.seconds));

  readonly hasFractions = once(() => this.kind === "number" && !this.sorted().every(Number.isInteger));

  /** The values are all a multiple of some step apart, as a sensor's are. A few may be so by chance, unless it is round. */
  readonly isOnGrid = once(() => {
    const [sorted, { size }] = [this.sorted(), this.counts()];
    if (size <= 2 || !sorted.every(Number.isSafeInteger)) return false;
    const step = sorted.reduce((common, value) => greatestCommonDivisor(common, value - sorted[0]), 0);
    return step >= LEAST_STEP && (size > SOME_ROWS / 2 || step % LEAST_STEP === 0);
  });

  /** The value below which this share of them lies. */
  quantile(share: number): number {
    return this.sorted()[Math.floor(share * this.sorted().length)] ?? this.sorted().at(-1) ?? 0;
  }
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

function firstName(cell: string): string {
  if (!/[[{<,;|]/.test(cell)) return cell;
  const head = cell.slice(0, 500);
  return listItems(head, false)?.[0] ?? mailboxes(head)?.[0]?.name ?? head.split(/[;|]/, 1)[0].trim();
}

/** Good enough to compare cells; the exact reading comes later. */
function roughValue(cell: string, kind: CellKind): number {
  if (kind === "number") {
    if (cell !== "" && Number.isFinite(Number(cell))) return Number(cell);
    const number = parseNumber(cell.trim());
    const value = number?.point ?? number?.comma;
    return value === undefined ? Number.NaN : toNumber(value);
  }
  if (kind === "clock") return parseClock(cell)?.seconds ?? Number.NaN;
  const { days = Number.NaN, clock } = (kind === "date" && parseDate(cell)) || {};
  // A date that reads both ways says nothing about order.
  const day =
    typeof days === "number" ? days : Number.isNaN(days.mdy) ? days.dmy : Number.isNaN(days.dmy) ? days.mdy : NaN;
  return DAY * day + (clock?.seconds ?? 0) - (clock?.offset ?? 0);
}
