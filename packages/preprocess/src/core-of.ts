import { HALF, type Patience, relax } from "@tc/min-cut/internal";
import { Clock, type GraphIndex, type Run } from "@tc/model/algorithm";
import { crowdedShare, liftRows, provenTicks, type Rows, selectRows } from "@tc/model/internal";
import { type Reduction, reduce, unreduced } from "./reduce.js";
import { splitAtPrice } from "./split-at-price.js";
import { TUNING } from "./tuning.js";

/** What a solver has left to do. The input's optimum is the core's, plus what is settled. */
export interface Core extends Reduction {
  /** In ticks, and as `Costs` has it. It is below 0 where the core pays for intervals that are settled too. */
  readonly settled: bigint;
  readonly settledCost: bigint;
  /** A bound on the core that is known already, in ticks. */
  readonly bound: bigint;
  /** Rows for the input: those for the core, or better ones where they prove less than `bound`. */
  liftRows(rows: Rows): Rows;
}

/** Applies all that holds for the problem: the rules, or with no limit on intervals the minimum cut and the split. */
export async function coreOf(run: Run): Promise<Core> {
  const { graph, problem, costs } = run;
  const price = problem.intervalCost;
  const plain = (reduction: Reduction): Core => ({
    ...reduction,
    settled: 0n,
    settledCost: 0n,
    bound: 0n,
    liftRows: (rows) => liftRows(rows, reduction.vertices),
  });
  const beyond = Math.max(0, graph.size - (problem.hasLimit ? TUNING.largeForRules : TUNING.largeAtPrice));
  const needed = (problem.hasLimit ? TUNING.ruleSeconds : TUNING.splitSeconds) * beyond;
  if (run.remaining < needed) return plain(unreduced(graph));
  if (problem.hasLimit) return plain(reduce(graph, problem, { leastRemoved: TUNING.leastRemoved * beyond }));
  const clock = new Clock({ timeLimit: TUNING.cutShare * run.remaining, signal: run.signal });
  const isCrowded = graph.size > TUNING.smallForCut && crowdedShare(graph) > TUNING.crowding;
  // A cut takes longer than a split, and one that is stopped early only delays the result.
  if (isCrowded || clock.timeLimit < needed) return plain(splitAtPrice(graph, price));

  const { halves, bound, rows: flowRows } = await relax(graph, price, clock, patienceFor(graph, price));
  if (halves === undefined) {
    const rest = run.remaining < needed ? unreduced(graph) : splitAtPrice(graph, price);
    const isBeaten = (rows: Rows): boolean => provenTicks(rest.core, rows, problem) < bound;
    return { ...plain(rest), bound, liftRows: (rows) => (isBeaten(rows) ? flowRows() : liftRows(rows, rest.vertices)) };
  }
  const split = splitAtPrice(graph, price, halves);
  const settled = problem.exactCost(split.decided) - BigInt(split.anchors) * BigInt(price);
  return {
    ...split,
    settled,
    settledCost: costs.of(split.decided) - BigInt(split.anchors) * costs.price,
    bound: bound - settled,
    liftRows(rows) {
      if (provenTicks(split.core, rows, problem) < bound - settled) return flowRows();
      // The flow keeps the anchors active, so their own rows go. Every true self-loop is settled.
      const kept = Int32Array.from(rows.misses.keys()).filter((r) => rows.misses[r] > 0);
      return liftRows(
        selectRows(rows, kept),
        split.vertices,
        flowRows((p) => halves[p] !== HALF),
      );
    },
  };
}

/** Where pauses seldom reach the price, a flow that is not found quickly is slow to finish, and leaves a large core. */
function patienceFor({ size, times }: GraphIndex, price: number): Patience {
  const { length } = times;
  const trialShare = TUNING.cutTrial;
  if (size > TUNING.largeForCut) return { work: TUNING.largeCutWork * length, wasted: Infinity, trialShare };
  let breaks = 0;
  for (let p = 1; p < length; p++) if (times[p] < times[p - 1] || times[p] - times[p - 1] >= price) breaks++;
  const each = breaks < TUNING.fewBreaks * length ? TUNING.linkedCutWork : TUNING.cutWork;
  return { work: TUNING.leastCutWork + each * length, wasted: TUNING.cutWaste * length, trialShare };
}
