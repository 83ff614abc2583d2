import type { Points } from "./points.js";

/** A timeline of one vertex. Its value is its span, the price of its intervals, and the weights that it misses. */
export interface Choice {
  readonly value: bigint;
  readonly intervals: number;
}

// The states of the sweep say where the vertex was last active: never, or at a point. State 0 stands for no state.
const NEVER = 1;
const FIRST_POINT = 2;

/**
 * Finds one vertex's cheapest timeline when any number of intervals is allowed, in near-linear time.
 *
 * A window that closes adds its weight to all states before its start. So a state that costs as much as a later one
 * can never win, and is dropped. The others rise from first to last, and only their differences are stored.
 */
export class Sweep {
  /** To be filled by the caller: each window's weight, and the distance from each point to the next. */
  readonly weights: bigint[];
  readonly gaps: bigint[];
  /** From each live state to the next. */
  private readonly rises: bigint[];
  private readonly intervals: Int32Array;
  /** Leads to the last live state up to this one. */
  private readonly links: Int32Array;
  // The windows that end at a point, as linked lists.
  private readonly firstClosing: Int32Array;
  private readonly nextClosing: Int32Array;

  constructor(
    readonly points: Points,
    mostWindows: number,
  ) {
    const states = FIRST_POINT + 2 * mostWindows;
    this.weights = new Array<bigint>(mostWindows).fill(0n);
    this.gaps = new Array<bigint>(states).fill(0n);
    this.rises = new Array<bigint>(states).fill(0n);
    this.intervals = new Int32Array(states);
    this.links = new Int32Array(states);
    this.firstClosing = new Int32Array(states);
    this.nextClosing = new Int32Array(mostWindows);
  }

  cheapest(windows: number, price: bigint): Choice {
    const { weights, gaps, rises, intervals, links, firstClosing, nextClosing } = this;
    const { count, ends } = this.points;
    firstClosing.fill(-1, 0, count);
    for (let i = 0; i < windows; i++) {
      nextClosing[i] = firstClosing[ends[2 * i + 1]];
      firstClosing[ends[2 * i + 1]] = i;
    }

    // The costs of the first live state, which is `best`, and of the last.
    let least = 0n;
    let latest = 0n;
    let best = NEVER;
    links[NEVER] = NEVER;
    for (let point = 0; point < count; point++) {
      const state = FIRST_POINT + point;
      const started = least + price;
      const continued = point === 0 ? started : latest + gaps[point - 1];
      const continues = continued < started;
      const cost = continues ? continued : started;
      intervals[state] = continues ? intervals[state - 1] : intervals[best] + 1;
      links[state] = state;
      rises[state - 1] = cost - latest;
      latest = cost;
      least = this.dropBeaten(state - 1, least);

      for (let i = firstClosing[point]; i >= 0; i = nextClosing[i]) {
        const before = this.lastLive(FIRST_POINT + ends[2 * i] - 1);
        if (before === 0) continue;
        rises[before] -= weights[i];
        least = this.dropBeaten(before, least + weights[i]);
      }
      while (links[best] !== best) best++;
    }
    return { value: least, intervals: intervals[best] };
  }

  /** Drops live states from this one backwards while they cost no less than the next. Returns the new least cost. */
  private dropBeaten(state: number, least: bigint): bigint {
    const { rises } = this;
    while (rises[state] <= 0n) {
      const before = this.lastLive(state - 1);
      this.links[state] = before;
      if (before === 0) return least + rises[state];
      rises[before] += rises[state];
      state = before;
    }
    return least;
  }

  private lastLive(state: number): number {
    const { links } = this;
    while (links[state] !== state) {
      links[state] = links[links[state]];
      state = links[state];
    }
    return state;
  }
}
