import { type Breakpoints, EARLY, LATE, LOAD, STRIDE } from "./breakpoints.js";
import { eachInPieces, type Task } from "./work.js";

/** Intervals that cost this many temperatures more than the best get no chance. */
const REACH = 20;
const RESOLUTION = 64;
const DECAY = Float64Array.from({ length: REACH * RESOLUTION + 2 }, (_, i) =>
  i < REACH * RESOLUTION ? Math.exp(-i / RESOLUTION) : 0,
);

const SLOPE = 1 - Math.exp(-1 / RESOLUTION);

/** exp(−x / RESOLUTION) for x ≥ 0, by linear interpolation. */
function decay(x: number): number {
  if (x >= REACH * RESOLUTION) return 0;
  const i = x | 0;
  return DECAY[i] * (1 - (x - i) * SLOPE);
}

const WORK_PER_POINT = 9;
const WORK_PER_VERTEX = 20;

/** Each vertex's cheapest interval under the weights, and the chances of its ends under a Gibbs distribution. */
export class SoftMinimum {
  /** The sum of the vertices' least costs. */
  total = 0;
  /**
   * How much of the time axis a point stands for: the gap before it, up to about one temperature. With these, a new
   * point that has no weight yet hardly changes the chances.
   */
  private measures = new Float32Array(0);
  private shares = new Float64Array(0);
  private masses = new Float64Array(0);
  private costs = new Float64Array(0);

  constructor(
    private readonly points: Breakpoints,
    private readonly temperatures: Float32Array,
  ) {}

  /** Follows a rebuild of the points. */
  *prepare(): Task {
    const { vertices, offsets, times, count } = this.points;
    if (this.measures.length <= count) this.measures = new Float32Array(1.2 * count + 1);
    const { temperatures, measures } = this;
    let longest = 0;
    yield* this.eachVertex((i) => {
      const sharpness = RESOLUTION / temperatures[vertices[i]];
      measures[offsets[i]] = 1;
      for (let j = offsets[i] + 1; j < offsets[i + 1]; j++) {
        measures[j] = 1.0001 - decay((times[j] - times[j - 1]) * sharpness);
      }
      longest = Math.max(longest, offsets[i + 1] - offsets[i]);
    });
    measures[count] = 1;
    if (this.shares.length >= longest) return;
    this.shares = new Float64Array(1.2 * longest);
    this.masses = new Float64Array(1.2 * longest);
    this.costs = new Float64Array(1.2 * longest);
  }

  /** Turns the points' loads into chances, and clears the loads. */
  *update(): Task {
    const { offsets, vertices } = this.points;
    this.total = 0;
    yield* this.eachVertex((i) =>
      this.solve(offsets[i], offsets[i + 1] - offsets[i], RESOLUTION / this.temperatures[vertices[i]]),
    );
  }

  private eachVertex(visit: (i: number) => void): Task {
    const { offsets, vertices } = this.points;
    return eachInPieces(vertices.length, (i) => {
      visit(i);
      return WORK_PER_VERTEX + WORK_PER_POINT * (offsets[i + 1] - offsets[i]);
    });
  }

  /** An interval's cost is a term for its start plus a term for its end, so three sweeps cover all intervals. */
  private solve(first: number, count: number, sharpness: number): void {
    const { shares, masses, costs, measures } = this;
    const { state, times } = this.points;

    // masses[i] sums the starts up to point i, relative to the best of them; shares[i] is the part of point i.
    let closed = 0;
    let opened = 0;
    let bestStart = -times[first];
    let mass = 0;
    let least = Infinity;
    for (let i = 0, at = first * STRIDE; i < count; i++, at += STRIDE) {
      const time = times[first + i];
      const start = closed - time;
      let own = measures[first + i];
      if (start < bestStart) {
        mass *= decay((bestStart - start) * sharpness);
        bestStart = start;
      } else own *= decay((start - bestStart) * sharpness);
      mass += own;
      shares[i] = own / mass;
      masses[i] = mass;
      closed += state[at + LATE + LOAD];
      opened += state[at + EARLY + LOAD];
      const cost = bestStart + time - opened;
      costs[i] = cost;
      if (cost < least) least = cost;
    }
    this.total += least + opened;

    // Now masses[i] becomes that of the intervals that end at point i.
    let sum = 0;
    for (let i = 0; i < count; i++) {
      const ending = masses[i] * measures[first + i + 1] * decay((costs[i] - least) * sharpness);
      masses[i] = ending;
      sum += ending;
    }

    const scale = 1 / sum;
    let active = 0;
    let late = 0;
    for (let i = count - 1, at = (first + i) * STRIDE; i >= 0; i--, at -= STRIDE) {
      active += masses[i] * scale;
      state[at + LATE] = late;
      state[at + LATE + LOAD] = 0;
      state[at + EARLY] = 1 - late - active;
      state[at + EARLY + LOAD] = 0;
      const starting = active * shares[i];
      late += starting;
      active -= starting;
    }
  }
}
