import { solveExactly } from "@tc/exact/internal";
import { leastLongest } from "@tc/min-max/internal";
import { CoverBuilder, type GraphIndex } from "@tc/model/algorithm";
import { Costs, restrictCover, subindex } from "@tc/model/internal";
import { componentLabels } from "@tc/preprocess/internal";
import type { Incumbent } from "./incumbent.js";
import { TUNING } from "./tuning.js";

/** With one interval a vertex, the least longest interval takes polynomial time. */
export function solveLongest(incumbent: Incumbent): void {
  const { core, plan, run } = incumbent;
  const { cover, lowerBound } = leastLongest(core, (best, bound) => {
    incumbent.offerBound(BigInt(bound));
    const isNear = Costs.gap(run.costs.of(best), run.costs.bound(bound)) <= plan.gap || incumbent.isWithinGap(bound);
    return run.interruption !== undefined || isNear;
  });
  incumbent.offerCover(cover);
  incumbent.offerBound(BigInt(lowerBound));
}

/** For each vertex, the interactions in its component; a self-loop counts half. */
export function componentSizes(index: GraphIndex): Int32Array {
  const { count, labels } = componentLabels(index);
  const sizes = new Int32Array(count);
  for (let v = 0; v < index.order; v++) sizes[labels[v]] += index.offsets[v + 1] - index.offsets[v];
  return labels.map((label) => Math.ceil(sizes[label] / 2));
}

export async function solveTinyComponents(incumbent: Incumbent, sizes: Int32Array): Promise<void> {
  const { core, problem, run } = incumbent;
  const tinyVertices = sizes.reduce((count, size) => count + +(size <= TUNING.tiny), 0);
  if (tinyVertices === 0 || (core.size > TUNING.mostReach && tinyVertices < TUNING.leastTiny * core.order)) return;
  const keep = new Uint8Array(core.times.length);
  for (let v = 0; v < core.order; v++) if (sizes[v] <= TUNING.tiny) keep.fill(1, core.offsets[v], core.offsets[v + 1]);
  const part = subindex(core, keep);
  const { cover, lowerBound } = await solveExactly(part.index, {
    problem,
    cover: restrictCover(incumbent.cover, part.vertices),
    timeLimit: run.remaining * Math.min(TUNING.tinyShare, (2 * part.index.size) / core.size),
    isCounted: run.timeLimit === Infinity,
    largest: 0,
    inWorker: false,
    signal: run.signal,
  });
  const others = sizes.map((size, v) => (size <= TUNING.tiny ? -1 : v));
  incumbent.offerCover(
    new CoverBuilder(core.order).addCover(incumbent.cover, others).addCover(cover, part.vertices).build(),
    true,
  );
  incumbent.offerPartBound(part, lowerBound);
}

/** Whether highs has a fair chance at every component. */
export function suitsHighs({ plan, problem, run }: Incumbent, sizes: Int32Array): boolean {
  const isTimed = run.timeLimit < Infinity;
  if (!isTimed && sizes.length > TUNING.countedOrder) return false;
  let reach = isTimed ? Math.min(TUNING.mostReach, TUNING.reachASecond * run.remaining) : TUNING.countedReach;
  if (isTimed && plan.threads === 1) reach *= TUNING.blockingReach;
  if (problem.hasLimit && !problem.hasOneFreeInterval) reach *= TUNING.severalReach;
  return sizes.every((size) => size <= reach);
}

export async function solveWithHighs(incumbent: Incumbent, seconds: number): Promise<void> {
  const { core, plan, problem, cover, proof } = incumbent;
  const { signal } = incumbent.run;
  const [inWorker, isCounted] = [plan.threads > 1, seconds === Infinity];
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  signal?.addEventListener("abort", abort);
  try {
    const result = await solveExactly(core, {
      problem,
      cover,
      rows: problem.isAdditive ? proof.rows : undefined,
      timeLimit: inWorker || isCounted ? seconds : Math.min(seconds, TUNING.blockingSeconds),
      isCounted,
      inWorker,
      signal: stop.signal,
      onProgress: (_, bound) => {
        incumbent.showBound(bound);
        // When an abort lands depends on timing, which a run without a time limit must not.
        if (!isCounted && plan.gap > 0 && incumbent.wouldStopAt(Number(bound))) abort();
      },
    });
    incumbent.offerCover(result.cover);
    incumbent.offerBound(result.lowerBound);
    for (const note of result.notes) incumbent.notes.add(note);
  } finally {
    signal?.removeEventListener("abort", abort);
  }
}
