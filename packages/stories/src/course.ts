import type { Draft } from "./gather.js";
import { positionsIn, type Scope } from "./scope.js";

/** What a story's centres did before, in and after it, in even steps of time. */
export interface Course {
  /** In ticks: step `i` holds the times from `start + i * width`, up to but without the next step's. */
  readonly start: number;
  readonly width: number;
  /** By step: what a story's `count` and `expected` would be there. */
  readonly counts: number[];
  readonly usual: number[];
}

/** The course goes on for so many of the story's lengths on each side, or for a price if that is more. */
const MARGIN = 2;

/** In at most `mostSteps` steps, which are no finer than the log's own. `expected` is the story's. */
export function courseOf(draft: Draft, expected: number, mostSteps: number, scope: Scope): Course {
  const { graph, records, amounts, across, usual, index, price, settings } = scope;
  const { neighbors } = graph;
  const margin = Math.max(MARGIN * (draft.end - draft.start + usual.instant), price);
  const [first, last] = [usual.binOf(draft.start - margin), usual.binOf(draft.end + margin)];
  const stride = Math.ceil((last - first + 1) / mostSteps);
  const steps = Math.ceil((last - first + 1) / stride);
  const [start, width] = [usual.middleOf(first) - usual.width / 2, stride * usual.width];
  const trafficBefore = (step: number): number => usual.traffic[Math.min(usual.bins, first + step * stride)];

  const [counts, others] = [Array<number>(steps).fill(0), Array<number>(steps).fill(0)];
  const inside = new Set(draft.centres);
  const lastSteps = new Int32Array(index.hasLists || inside.size > 1 ? records.count : 0);
  let allOthers = usual.traffic[usual.bins];
  const ownAt = (p: number): number => amounts[p] + (inside.has(neighbors[p]) ? 0 : across[p]);
  for (const v of inside) for (let p = graph.offsets[v]; p < graph.offsets[v + 1]; p++) allOthers -= ownAt(p);
  for (let step = 0; step < steps; step++) {
    const period = { start: Math.ceil(start + step * width), end: Math.ceil(start + (step + 1) * width) - 1 };
    others[step] = trafficBefore(step + 1) - trafficBefore(step);
    for (const v of inside) {
      const [from, to] = positionsIn(scope, v, period);
      for (let p = from; p < to; p++) others[step] -= ownAt(p);
      index.forEach(from, to, (record) => {
        if (lastSteps[record] > step) return;
        if (lastSteps.length > 0) lastSteps[record] = step + 1;
        counts[step] += records.weights === undefined ? 1 : records.weights[record];
      });
    }
  }

  const trafficShare = allOthers < 1 ? 0 : settings.trafficShare;
  const usualAt = (traffic: number, step: number): number => {
    if (draft.crowd === null) return (expected * width) / (draft.end - draft.start + usual.instant);
    const from = (first + step * stride) * usual.width;
    const byClock = (1 - trafficShare) * usual.clockShare(from, from + width);
    return (expected / draft.share) * (byClock + (trafficShare * Math.max(0, traffic)) / Math.max(1, allOthers));
  };
  return { start, width, counts, usual: others.map(usualAt) };
}
