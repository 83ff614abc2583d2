import { solveExactly } from "@tc/exact/internal";
import { leastLongest } from "@tc/min-max/internal";
import { CoverBuilder, type GraphIndex } from "@tc/model/algorithm";
import { Costs, restrictCover, subindex } from "@tc/model/internal";
import { componentLabels } from "@tc/preprocess/internal";
import type { Incumbent } from "./incumbent.js";

/** Components of at most this many interactions are solved before any search, with no WebAssembly. */
const TINY = 40;
/** Without a time limit, highs gets so little work that it could prove no component larger than these. */
const COUNTED_REACH = { one: 500, several: 100 };
/** While highs runs on the calling thread no event arrives, not even Ctrl-C, so it gets no more than this there. */
const MOST_BLOCKING_SECONDS = 10;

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

export async function solveTinyComponents(
  incumbent: Incumbent,
  sizes: Int32Array,
  signal?: AbortSignal,
): Promise<void> {
  const { core, problem, run } = incumbent;
  if (!sizes.some((size) => size <= TINY)) return;
  const keep = new Uint8Array(core.times.length);
  for (let v = 0; v < core.order; v++) if (sizes[v] <= TINY) keep.fill(1, core.offsets[v], core.offsets[v + 1]);
  const part = subindex(core, keep);
  const { cover, lowerBound } = await solveExactly(part.index, {
    problem,
    cover: restrictCover(incumbent.cover, part.vertices),
    timeLimit: run.remaining / 4,
    isCounted: run.timeLimit === Infinity,
    largest: 0,
    inWorker: false,
    signal,
  });
  const others = sizes.map((size, v) => (size <= TINY ? -1 : v));
  incumbent.offerCover(
    new CoverBuilder(core.order).addCover(incumbent.cover, others).addCover(cover, part.vertices).build(),
  );
  incumbent.offerPartBound(part, lowerBound);
}

/**
 * Whether highs has a fair chance at every component. On the calling thread it can be stopped only between its steps,
 * which grow with the component, so it gets smaller ones there.
 */
export function suitsHighs({ plan, problem, run }: Incumbent, sizes: Int32Array): boolean {
  if (run.timeLimit === Infinity) {
    const largest = problem.hasOneFreeInterval ? COUNTED_REACH.one : COUNTED_REACH.several;
    return sizes.length <= 1000 && sizes.every((size) => size <= largest);
  }
  const seconds = run.remaining;
  const reach = plan.threads > 1 ? Math.min(6000, 500 * seconds) : Math.min(3000, 200 * seconds);
  const largest = problem.hasOneFreeInterval ? reach : reach / 10;
  return sizes.every((size) => size <= largest);
}

export async function solveWithHighs(incumbent: Incumbent, seconds: number, signal?: AbortSignal): Promise<void> {
  const { core, plan, problem, cover, proof } = incumbent;
  const [inWorker, isCounted] = [plan.threads > 1, seconds === Infinity];
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  signal?.addEventListener("abort", abort);
  try {
    const result = await solveExactly(core, {
      problem,
      cover,
      rows: problem.hasOneFreeInterval && problem.isAdditive ? proof.rows : undefined,
      timeLimit: inWorker || isCounted ? seconds : Math.min(seconds, MOST_BLOCKING_SECONDS),
      isCounted,
      inWorker,
      signal: stop.signal,
      onProgress: (_, bound) => {
        incumbent.offerEstimate(Number(bound));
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
