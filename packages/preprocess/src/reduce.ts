import {
  Clock,
  type Cover,
  CoverBuilder,
  firstAbove,
  firstAtLeast,
  type GraphIndex,
  type Problem,
} from "@tc/model/algorithm";
import { inSlices, restrictCover, shareOf, subindex } from "@tc/model/internal";
import { chains } from "./chains.js";
import { Remainder, type StepListener } from "./remainder.js";
import { holds, RULES, type Rule } from "./rules.js";
import { TUNING } from "./tuning.js";

const PEELED_A_SLICE = 4096;

/** A smaller graph with the same optimum, and the way back. */
export interface Reduction {
  readonly core: GraphIndex;
  /** The parent's number for each vertex of the core. */
  readonly vertices: Int32Array;
  /** Turns a cover of the core into a cover of the parent that is no worse. */
  lift(cover: Cover): Cover;
  /** Turns a cover of the parent into a cover of the core that is no worse. */
  project(cover: Cover): Cover;
}

interface ReduceOptions {
  /** By default, all that hold for the problem. The path rule is not applied here, since its core is no subgraph. */
  rules?: readonly Rule[];
  onStep?: StepListener;
  /** If the rules remove fewer interactions, the graph is kept as it is, which saves its copy. */
  leastRemoved?: number;
  /** The rules stop after a part of its time, and what they have removed by then stays removed. */
  clock?: Clock;
}

/**
 * Removes, in linear time, the interactions that can be covered for free (Dondi and Popa, section 2.1, and more).
 * The core is a subgraph, and the lift adds only instants, so both objectives keep their optimum.
 */
export function reduce(index: GraphIndex, problem: Problem, options: ReduceOptions = {}): Reduction {
  const { onStep, leastRemoved = 0, clock: run = new Clock({}) } = options;
  const rules = (options.rules ?? RULES).filter((rule) => holds(rule, problem));
  const clock = shareOf(run, TUNING.ruleShare);
  const remainder = new Remainder(index, onStep);
  if (!inSlices(index, clock, (from, to) => remainder.count(from, to))) return unreduced(index);
  const passSeconds = clock.elapsed;

  const { degrees, timeCounts } = remainder;
  if (rules.includes("self-loops")) inSlices(index, clock, (from, to) => removeBetweenSelfLoops(remainder, from, to));
  if (rules.includes("leaves")) peel(remainder, "leaves", degrees, 1, clock);
  if (rules.includes("few-times")) peel(remainder, "few-times", timeCounts, problem.intervalsPerVertex, clock);
  if (rules.includes("cycles") && clock.interruption === undefined) removeCycles(remainder);

  const left = degrees.reduce((sum, degree) => sum + degree, 0);
  const isTooLate = run.remaining < (TUNING.copyPasses * passSeconds * left) / index.times.length;
  if (isTooLate || index.times.length - left < 2 * leastRemoved) return unreduced(index);

  const { index: core, vertices } = subindex(index, remainder.kept);
  return { core, vertices, ...bothWays(index.order, vertices, remainder.instants) };
}

/** The graph as its own core. Unlike other cores, it may have vertices without interactions. */
export function unreduced(index: GraphIndex): Reduction {
  const same = (cover: Cover): Cover => cover;
  return { core: index, vertices: new Int32Array(index.order).map((_, v) => v), lift: same, project: same };
}

/** A function of its own, so that a lift keeps neither the marks nor the parent alive. */
function bothWays(order: number, vertices: Int32Array, instants: CoverBuilder): Pick<Reduction, "lift" | "project"> {
  return {
    lift: (cover) => new CoverBuilder(order).addCover(instants.build()).addCover(cover, vertices).build(),
    project: (cover) => restrictCover(cover, vertices),
  };
}

/** The outermost self-loops stay, so any cover of the core keeps the vertex active from one to the other. */
function removeBetweenSelfLoops(remainder: Remainder, from: number, to: number): void {
  const { offsets, neighbors, times } = remainder.index;
  for (let v = from; v < to; v++) {
    let firstLoop = offsets[v];
    let lastLoop = offsets[v + 1] - 1;
    while (firstLoop <= lastLoop && neighbors[firstLoop] !== v) firstLoop++;
    if (firstLoop > lastLoop) continue;
    while (neighbors[lastLoop] !== v) lastLoop--;
    const end = firstAbove(times, lastLoop, offsets[v + 1], times[lastLoop]);
    for (let p = firstAtLeast(times, offsets[v], firstLoop, times[firstLoop]); p < end; p++) {
      if (remainder.kept[p] === 1 && p !== firstLoop && p !== lastLoop) remainder.remove(v, p);
    }
    remainder.endStep("self-loops");
  }
}

/** While some vertex's count is at most `limit`, it covers all that it has left with instants, and goes. */
function peel(remainder: Remainder, rule: Rule, counts: Int32Array, limit: number, clock: Clock): void {
  const { order, offsets, neighbors, times } = remainder.index;
  const queue = new Int32Array(order);
  const isQueued = new Uint8Array(order);
  let length = 0;
  const offer = (v: number): void => {
    if (isQueued[v] === 1 || counts[v] > limit) return;
    isQueued[v] = 1;
    queue[length++] = v;
  };

  for (let v = 0; v < order; v++) offer(v);
  for (let head = 0; head < length; head++) {
    if ((head + 1) % PEELED_A_SLICE === 0 && clock.interruption !== undefined) return;
    const v = queue[head];
    for (let p = offsets[v], activeAt = -1; remainder.degrees[v] > 0; p++) {
      if (remainder.kept[p] === 0) continue;
      if (times[p] !== activeAt) remainder.instants.add(v, times[p], times[p]);
      activeAt = times[p];
      remainder.remove(v, p);
      offer(neighbors[p]);
    }
    remainder.endStep(rule);
  }
}

function removeCycles(remainder: Remainder): void {
  const { neighbors, times, twins } = remainder.index;
  for (const { positions, isCycle } of chains(remainder)) {
    if (!isCycle) continue;
    for (const p of positions) {
      const vertex = neighbors[twins[p]];
      remainder.instants.add(vertex, times[p], times[p]);
      remainder.remove(vertex, p);
    }
    remainder.endStep("cycles");
  }
}
