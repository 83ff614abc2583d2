import type { Interval, Timeline } from "@tc/model";
import { Random } from "@tc/model/internal";
import { type Instance, instance, type RowSource } from "./instance.js";
import { SortedDraws } from "./sorted-draws.js";

export interface PlantedInstance extends Instance {
  /** The planted intervals. They cover every interaction but the noise. */
  readonly truth: Timeline;
  /** The truth's total span. Without noise, the optimum is at most this. */
  readonly span: number;
}

/** What to plant. Interval `i` belongs to `owners[i]`, and starts no earlier than the one before it. */
export interface Plan {
  readonly order: number;
  readonly owners: Int32Array;
  start(i: number): number;
  length(i: number): number;
  /** At least 2. */
  rows(i: number): number;
  /** Whether an interval's rows are evenly spaced, and not at random. */
  readonly regular: boolean;
  /** Further rows, as a share of the planted ones, at times from 0 to `lastTime`. */
  readonly noise: number;
  readonly lastTime: number;
  drawPartner(owner: number, random: Random): number;
  drawNoisePair(random: Random): readonly [number, number];
}

/** The rows of a plan, and its truth. */
export function plantedInstance(plan: Plan, seed: number): PlantedInstance {
  const intervals = Array.from({ length: plan.order }, (): Interval[] => []);
  let [rows, span] = [0, 0];
  for (let i = 0; i < plan.owners.length; i++) {
    intervals[plan.owners[i]].push([plan.start(i), plan.start(i) + plan.length(i)]);
    rows += plan.rows(i);
    span += plan.length(i);
  }
  const truth = new Map<string, Interval[]>();
  for (const [v, own] of intervals.entries()) if (own.length > 0) truth.set(String(v), own);
  const noiseRows = Math.round(plan.noise * rows);
  const open = (): RowSource => new PlantedRows(plan, noiseRows, new Random(seed, 1));
  return Object.assign(instance(plan.order, rows + noiseRows, open), { truth, span });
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
class PlantedRows implements RowSource {
  source = 0;
  target = 0;
  time = 0;
  /** A binary heap, earliest first. */
  private readonly streams: Stream[] = [];
  private begun = 0;

  constructor(
    private readonly plan: Plan,
    noiseRows: number,
    private readonly random: Random,
  ) {
    const draws = new SortedDraws(random, plan.lastTime + 1, noiseRows);
    if (noiseRows > 0) this.add(NOISE, noiseRows, () => draws.next());
  }

  advance(): void {
    const { streams, random, plan } = this;
    while (this.begun < plan.owners.length && (streams.length === 0 || plan.start(this.begun) <= streams[0].time)) {
      this.begin();
    }

    const stream = streams[0];
    const [u, v] =
      stream.owner === NOISE ? plan.drawNoisePair(random) : [stream.owner, plan.drawPartner(stream.owner, random)];
    // The lesser number comes first, so that a row does not give its owner away.
    this.source = Math.min(u, v);
    this.target = Math.max(u, v);
    this.time = stream.time;

    if (--stream.left > 0) stream.time = stream.nextTime();
    else streams[0] = streams[streams.length - 1];
    if (stream.left === 0) streams.pop();
    this.sink();
  }

  /** An interval has an interaction at each end and the rest between them, at distinct times where they fit. */
  private begin(): void {
    const { plan, begun } = this;
    const [start, length, count] = [plan.start(begun), plan.length(begun), plan.rows(begun)];
    const spacing = length >= count - 1 ? 1 : 0;
    const draws = new SortedDraws(this.random, length + 1 - spacing * (count - 1), count - 2);
    let made = 0;
    this.add(plan.owners[this.begun++], count, () => {
      const i = made++;
      if (plan.regular) return start + Math.round((i * length) / (count - 1));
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
