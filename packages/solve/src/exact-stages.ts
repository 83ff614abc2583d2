import { solveExactly } from "@tc/exact/internal";
import { leastLongest } from "@tc/min-max/internal";
import { CoverBuilder, type GraphIndex, restrictCover, subindex } from "@tc/model/internal";
import { componentLabels } from "@tc/preprocess/internal";
import type { Standing } from "./standing.js";

/** Components of at most this many interactions are solved before any search, with no WebAssembly. */
const TINY = 40;
/** Without a time limit, highs gets so little work that it could prove no component larger than these. */
const COUNTED_REACH = { one: 500, several: 100 };
/** While highs runs on the calling thread no event arrives, not even Ctrl-C, so it gets no more than this there. */
const MOST_BLOCKING_SECONDS = 10;

/** With one interval a vertex, the least longest interval takes polynomial time. */
export function solveLongest(standing: Standing): void {
  const { core, plan, run } = standing;
  const { cover, lowerBound } = leastLongest(core, (longest, bound) => {
    standing.offerBound(BigInt(bound));
    const best = Math.min(longest, Number(standing.value));
    return run.interruption !== undefined || best - bound <= plan.gap * best;
  });
  standing.offerCover(cover);
  standing.offerBound(BigInt(lowerBound));
}

/** For each vertex, the interactions in its component; a self-loop counts half. */
export function componentSizes(index: GraphIndex): Int32Array {
  const { count, labels } = componentLabels(index);
  const sizes = new Int32Array(count);
  for (let v = 0; v < index.order; v++) sizes[labels[v]] += index.offsets[v + 1] - index.offsets[v];
  return labels.map((label) => Math.ceil(sizes[label] / 2));
}

export async function solveTinyComponents(standing: Standing, sizes: Int32Array, signal?: AbortSignal): Promise<void> {
  const { core, plan, run } = standing;
  if (!sizes.some((size) => size <= TINY)) return;
  const keep = new Uint8Array(core.times.length);
  for (let v = 0; v < core.order; v++) if (sizes[v] <= TINY) keep.fill(1, core.offsets[v], core.offsets[v + 1]);
  const part = subindex(core, keep);
  const { cover, lowerBound } = await solveExactly(part.index, {
    ...plan,
    cover: restrictCover(standing.cover, part.vertices),
    timeLimit: run.remaining / 4,
    isCounted: run.timeLimit === Infinity,
    largest: 0,
    inWorker: false,
    signal,
  });
  const others = sizes.map((size, v) => (size <= TINY ? -1 : v));
  standing.offerCover(
    new CoverBuilder(core.order).addCover(standing.cover, others).addCover(cover, part.vertices).build(),
  );
  standing.offerPartBound(part, lowerBound);
}

/**
 * Whether highs has a fair chance at every component. On the calling thread it can be stopped only between its steps,
 * which grow with the component, so it gets smaller ones there.
 */
export function suitsHighs({ plan, run }: Standing, sizes: Int32Array): boolean {
  if (run.timeLimit === Infinity) {
    const largest = plan.intervalsPerVertex === 1 ? COUNTED_REACH.one : COUNTED_REACH.several;
    return sizes.length <= 1000 && sizes.every((size) => size <= largest);
  }
  const seconds = run.remaining;
  const reach = plan.threads > 1 ? Math.min(6000, 500 * seconds) : Math.min(3000, 200 * seconds);
  const largest = plan.intervalsPerVertex === 1 ? reach : reach / 10;
  return sizes.every((size) => size <= largest);
}

export async function solveWithHighs(standing: Standing, seconds: number, signal?: AbortSignal): Promise<void> {
  const { core, plan, cover, proof } = standing;
  const [inWorker, isCounted] = [plan.threads > 1, seconds === Infinity];
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  signal?.addEventListener("abort", abort);
  try {
    const result = await solveExactly(core, {
      ...plan,
      cover,
      rows: proof.rows,
      timeLimit: inWorker || isCounted ? seconds : Math.min(seconds, MOST_BLOCKING_SECONDS),
      isCounted,
      inWorker,
      signal: stop.signal,
      onProgress: (_, bound) => {
        standing.offerEstimate(bound);
        // When an abort lands depends on timing, which a run without a time limit must not.
        if (!isCounted && plan.gap > 0 && standing.wouldStopAt(bound)) abort();
      },
    });
    standing.offerCover(result.cover);
    standing.offerBound(result.lowerBound);
    for (const note of result.notes) standing.notes.add(note);
  } finally {
    signal?.removeEventListener("abort", abort);
  }
}
