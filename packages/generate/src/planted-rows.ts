import type { GraphIndex, Random } from "@tc/model/internal";
import type { RowSource } from "./instance.js";
import { SortedDraws } from "./sorted-draws.js";

/** Interval `i` belongs to `owners[i]`, and lasts from `i × step` for `length`. */
export interface Plan {
  readonly background: GraphIndex;
  readonly owners: Int32Array;
  readonly step: number;
  readonly length: number;
  readonly interactionsPerInterval: number;
  readonly noiseRows: number;
}

/** The rows still to come from one interval, or from the noise. */
interface Stream {
  readonly owner: number;
  readonly nextTime: () => number;
  time: number;
  left: number;
}

const NOISE = -1;

/** Merges the rows of the intervals that have begun, and the noise, by time. */
export class PlantedRows implements RowSource {
  source = 0;
  target = 0;
  time = 0;
  /** A binary heap, earliest first. */
  private readonly streams: Stream[] = [];
  private begun = 0;

  constructor(
    private readonly plan: Plan,
    private readonly random: Random,
  ) {
    const { owners, step, length, noiseRows } = plan;
    const draws = new SortedDraws(random, (owners.length - 1) * step + length + 1, noiseRows);
    if (noiseRows > 0) this.add(NOISE, noiseRows, () => draws.next());
  }

  advance(): void {
    const { streams, random } = this;
    const { owners, step, background } = this.plan;
    while (this.begun < owners.length && (streams.length === 0 || this.begun * step <= streams[0].time)) this.begin();

    const stream = streams[0];
    const { offsets, neighbors, twins } = background;
    const p =
      stream.owner === NOISE
        ? random.below(neighbors.length)
        : offsets[stream.owner] + random.below(offsets[stream.owner + 1] - offsets[stream.owner]);
    const owner = stream.owner === NOISE ? neighbors[twins[p]] : stream.owner;
    // The lesser number comes first, so that a row does not give its owner away.
    this.source = Math.min(owner, neighbors[p]);
    this.target = Math.max(owner, neighbors[p]);
    this.time = stream.time;

    if (--stream.left > 0) stream.time = stream.nextTime();
    else streams[0] = streams[streams.length - 1];
    if (stream.left === 0) streams.pop();
    this.sink();
  }

  /** An interval has an interaction at each end and the rest between them, at distinct times where they fit. */
  private begin(): void {
    const { owners, step, length, interactionsPerInterval: count } = this.plan;
    const start = this.begun * step;
    const spacing = length >= count - 1 ? 1 : 0;
    const draws = new SortedDraws(this.random, length + 1 - spacing * (count - 1), count - 2);
    let made = 0;
    this.add(owners[this.begun++], count, () => {
      const i = made++;
      return start + (i === 0 ? 0 : i === count - 1 ? length : spacing * i + draws.next());
    });
  }

  private add(owner: number, left: number, nextTime: () => number): void {
    const { streams } = this;
    const stream = { owner, nextTime, time: nextTime(), left };
    let at = streams.length;
    for (; at > 0 && streams[(at - 1) >> 1].time > stream.time; at = (at - 1) >> 1)
      streams[at] = streams[(at - 1) >> 1];
    streams[at] = stream;
  }

  private sink(): void {
    const { streams } = this;
    for (let at = 0, child = 1; child < streams.length; at = child, child = 2 * at + 1) {
      if (child + 1 < streams.length && streams[child + 1].time < streams[child].time) child++;
      const stream = streams[at];
      if (stream.time <= streams[child].time) return;
      streams[at] = streams[child];
      streams[child] = stream;
    }
  }
}
