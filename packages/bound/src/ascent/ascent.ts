import { type Cover, coverSpan, type GraphIndex, Random, singleIntervalCover } from "@tc/model/internal";
import type { Rows } from "../rows.js";
import { buildPairTable } from "../separation/pair-table.js";
import { Separator } from "../separation/separator.js";
import { BestRows } from "./best-rows.js";
import { Breakpoints, EARLY, LATE, STRIDE } from "./breakpoints.js";
import { RowPool } from "./row-pool.js";
import { SoftMinimum } from "./soft-minimum.js";
import { TUNING } from "./tuning.js";
import { WeightSteps } from "./weight-steps.js";
import type { Task } from "./work.js";

export interface AscentOptions {
  seed: number;
  /** Any cover of the index. It sets the scale of the first steps. */
  cover: Cover;
}

/** Raises the bound in short slices. It never reads a clock, so the same calls give the same rows. */
export class Ascent {
  /** Counted work so far, to compare with `defaultBoundWork`. */
  work = 0;
  rounds = 0;
  private fraction = 0;
  private span: number;
  private chill = 1;
  private readonly pool = new RowPool();
  private readonly best = new BestRows(this.pool);
  private readonly points: Breakpoints;
  private readonly task: Task;
  separator: Separator | undefined;

  constructor(
    private readonly index: GraphIndex,
    { seed, cover }: AscentOptions,
  ) {
    this.span = coverSpan(cover);
    this.points = new Breakpoints(index);
    this.task = this.climb(new Random(seed, 0xb0));
  }

  /** The best bound so far, in ticks, to double precision. Only `provenTicks` of the rows may back a proof. */
  get bound(): number {
    return this.best.bound;
  }

  /** More work is of no use: the bound has met the cover, or has converged. */
  get isSettled(): boolean {
    return this.bound > this.span - 0.9 || this.span * this.chill < 0.1;
  }

  /** Does one short slice of work, at a fraction from 0 to 1 of the schedule. */
  advance(fraction: number): void {
    this.fraction = Math.min(1, Math.max(0, fraction));
    const stop = this.work + Math.min(5e6, 2e5 + 1000 * this.index.size);
    while (this.work < stop) this.work += this.isSettled ? stop - this.work : (this.task.next().value ?? 0) + 20;
  }

  /** Takes note of a cover, which may be shorter than those before. */
  useCover(cover: Cover): void {
    this.span = Math.min(this.span, coverSpan(cover));
  }

  /** The rows of the best bound so far. */
  rows(): Rows {
    return this.best.rows(this.index);
  }

  /** Each vertex's median interval under the present weights. It need not be a cover. */
  suggestion(): Cover {
    const { vertices, offsets, state, times } = this.points;
    const starts = new Float64Array(this.index.order).fill(Infinity);
    const ends = new Float64Array(this.index.order);
    vertices.forEach((v, i) => {
      let [first, last] = [offsets[i], offsets[i + 1] - 1];
      while (first < last && state[first * STRIDE + LATE] > 0.5) first++;
      while (first < last && state[last * STRIDE + EARLY] > 0.5) last--;
      starts[v] = times[first];
      ends[v] = times[last];
    });
    return singleIntervalCover(starts, ends);
  }

  private *climb(random: Random): Task {
    const { index, pool, points, best } = this;
    const { order, offsets, times, twins } = index;
    const minimum = new SoftMinimum(points);
    const steps = new WeightSteps(index, pool, points);
    const separator = new Separator(index, yield* buildPairTable(index), pool, points, random);
    this.separator = separator;
    const scales = new Float32Array(order);
    let sum = 0;
    for (let v = 0; v < order; v++) {
      if (offsets[v] === offsets[v + 1]) continue;
      const lifetime = times[offsets[v + 1] - 1] - times[offsets[v]];
      scales[v] = (lifetime + 1) ** TUNING.alpha;
      sum += scales[v];
      let [first, last] = [offsets[v], offsets[v + 1] - 1];
      while (first <= last && twins[first] !== first) first++;
      while (first <= last && twins[last] !== last) last--;
      for (const p of first <= last ? new Set([first, last]) : []) {
        const at = Int32Array.of(p);
        pool.add({ size: 1, misses: 0, firsts: at, lasts: at }, lifetime + 1, 1);
      }
    }
    for (let stepWork = 0; ; this.rounds++) {
      yield* separator.run(TUNING.share * stepWork + 30 * twins.length + 2e4);
      best.detach();
      pool.dropIdle(TUNING.drop);
      const heat = (this.span / sum) * this.chill * TUNING.hot * (TUNING.cold / TUNING.hot) ** this.fraction;
      const temperatureOf = (v: number): number => heat * scales[v];
      yield* points.rebuild(pool);
      yield* minimum.prepare(temperatureOf);
      yield* steps.prepare(temperatureOf);
      const before = this.work;
      for (let step = 0; ; step++) {
        yield* minimum.update();
        best.offer(minimum.total - steps.allowance);
        if (step === TUNING.steps) break;
        yield* steps.step();
      }
      stepWork = this.work - before;
      if (steps.residual < TUNING.settle * heat * sum && index.size < 300 && this.rounds > 3) this.chill *= 0.7;
    }
  }
}
