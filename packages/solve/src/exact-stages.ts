import { solveExactly } from "@tc/exact/internal";
import { leastLongest } from "@tc/min-max/internal";
import type { Clock, GraphIndex } from "@tc/model/algorithm";
import { Costs, secondsFor } from "@tc/model/internal";
import { Components } from "@tc/preprocess/internal";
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

/** The interactions in the largest component; a self-loop counts half. */
export function largestComponent(index: GraphIndex, clock: Clock): number {
  return Math.ceil(new Components(index, clock).lengths.reduce((a, b) => Math.max(a, b), 0) / 2);
}

/** Whether highs has a fair chance at every component. */
export function suitsHighs({ core, plan, problem, run }: Incumbent, largest: number): boolean {
  const isTimed = run.timeLimit < Infinity;
  if (!isTimed && core.order > TUNING.countedOrder) return false;
  let reach = isTimed ? Math.min(TUNING.mostReach, run.remaining / secondsFor(TUNING.highsWork)) : TUNING.countedReach;
  if (isTimed && plan.threads === 1) reach *= TUNING.blockingReach;
  if (problem.hasLimit && !problem.hasOneFreeInterval) reach *= TUNING.severalReach;
  return largest <= reach;
}

/** By branch and bound, and where that fails by highs, for components of at most `largest` interactions. */
export async function solveComponents(incumbent: Incumbent, seconds: number, largest = Infinity): Promise<void> {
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
      largest,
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
