import { type Decimal, firstAtLeast, type TimeScale } from "@tc/model/internal";
import { shifted } from "./decimals.js";
import type { Rows } from "./read-claims.js";

/** The distinct ends of one vertex's windows, in order. Some cheapest timeline has all its own ends among them. */
export class Points {
  count = 0;
  /** Every point is a whole number of `10^exponent`. */
  exponent = 0;
  /** The points at which each window starts and ends, side by side. */
  readonly ends: Int32Array;
  private readonly ticks: Float64Array;
  /** The points themselves, where ticks do not give their distances. */
  private digits: bigint[] | undefined;

  constructor(
    private readonly scale: TimeScale,
    private readonly rows: Rows,
    mostWindows: number,
  ) {
    this.ends = new Int32Array(2 * mostWindows);
    this.ticks = new Float64Array(2 * mostWindows);
  }

  load(windows: Int32Array): void {
    const { offTicks } = this.rows;
    if (offTicks !== undefined && windows.some((i) => offTicks[2 * i] ?? offTicks[2 * i + 1])) this.loadTimes(windows);
    else this.loadTicks(windows);
  }

  /** Writes the distance from each point to the next, in units of `10^exponent`, but never more than `most`. */
  writeGaps(gaps: bigint[], exponent: number, most: bigint): void {
    const { ticks, digits } = this;
    const unit = shifted(digits === undefined ? this.scale.step : 1n, this.exponent - exponent);
    const shortUnit = digits === undefined ? Number(unit) : Infinity;
    for (let j = 1; j < this.count; j++) {
      // A product of whole numbers that comes out below 2^53 was not rounded, and nor were they.
      const short = shortUnit * (ticks[j] - ticks[j - 1]);
      const gap = Number.isSafeInteger(short)
        ? BigInt(short)
        : unit * (digits === undefined ? BigInt(ticks[j]) - BigInt(ticks[j - 1]) : digits[j] - digits[j - 1]);
      gaps[j - 1] = gap < most ? gap : most;
    }
  }

  private loadTicks(windows: Int32Array): void {
    const { ticks, ends, rows, scale } = this;
    // Most windows are instants, whose two ends need sorting and finding only once.
    let length = 0;
    for (let e = 0; e < 2 * windows.length; e++) {
      ticks[length] = rows.ticks[placeOf(windows, e)];
      if (e === 0 || ticks[length] !== ticks[length - 1]) length++;
    }
    ticks.subarray(0, length).sort();
    let count = 0;
    for (let e = 0; e < length; e++) if (e === 0 || ticks[e] !== ticks[count - 1]) ticks[count++] = ticks[e];
    for (let e = 0; e < 2 * windows.length; e++) {
      const tick = rows.ticks[placeOf(windows, e)];
      ends[e] = e > 0 && tick === ticks[ends[e - 1]] ? ends[e - 1] : firstAtLeast(ticks, 0, count, tick);
    }
    this.count = count;
    this.exponent = scale.exponent;
    this.digits = scale.table && Array.from(ticks.subarray(0, count), (tick) => scale.exact(tick).digits);
  }

  private loadTimes(windows: Int32Array): void {
    const { rows, scale } = this;
    const times = Array.from({ length: 2 * windows.length }, (_, e): Decimal => {
      const place = placeOf(windows, e);
      return rows.offTicks?.[place] ?? scale.exact(rows.ticks[place]);
    });
    const finest = times.reduce((least, { exponent }) => Math.min(least, exponent), 0);
    const values = times.map(({ digits, exponent }) => shifted(digits, exponent - finest));
    const order = [...values.keys()].sort((a, b) => (values[a] < values[b] ? -1 : values[a] > values[b] ? 1 : 0));
    const digits: bigint[] = [];
    for (const e of order) {
      if (values[e] !== digits.at(-1)) digits.push(values[e]);
      this.ends[e] = digits.length - 1;
    }
    [this.count, this.exponent, this.digits] = [digits.length, finest, digits];
  }
}

/** Where the rows keep end `e` of these windows. */
function placeOf(windows: Int32Array, e: number): number {
  return 2 * windows[e >> 1] + (e & 1);
}
