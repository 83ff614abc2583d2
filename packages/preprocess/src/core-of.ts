import { HALF, relax } from "@tc/min-cut/internal";
import type { Cover, Run } from "@tc/model/algorithm";
import { crowdedShare, liftRows, type Proof, type Rows, selectRows } from "@tc/model/internal";
import { type Reduction, reduce, unreduced } from "./reduce.js";
import { splitAtPrice } from "./split-at-price.js";
import { TUNING } from "./tuning.js";

/** What a solver has left to do. The input's optimum is the core's, plus what is settled. */
export interface Core extends Reduction {
  /** In ticks, and as `Costs` has it. It is below 0 where the core pays for intervals that are settled too. */
  readonly settled: bigint;
  readonly settledCost: bigint;
  /** A bound on the core that is known already, in ticks, and a cover of it. */
  readonly bound: bigint;
  readonly start?: Cover;
  /** Rows for the input: those for the core, or better ones where they prove less than `bound`. */
  liftRows(proof: Proof): Rows;
}

/** Applies all that holds for the problem, as far as time allows: the rules, or at a price the cut and the split. */
export async function coreOf(run: Run, wantedGap = 0): Promise<Core> {
  const { graph, problem, costs } = run;
  const price = problem.intervalCost;
  if (problem.hasLimit) {
    const leastRemoved = TUNING.leastRemoved * Math.max(0, graph.size - TUNING.largeForRules);
    return plain(reduce(graph, problem, { leastRemoved, clock: run }));
  }
  const isLarge = graph.size > TUNING.smallForCut;
  if (isLarge && crowdedShare(graph) > TUNING.crowding)
    return plain(splitAtPrice(graph, price, run) ?? unreduced(graph));

  const relaxation = await relax(graph, problem, run, {
    leastGap: graph.size > TUNING.largeForCut ? wantedGap / 2 : 0,
    widestGap: isLarge ? TUNING.widestGap : 1,
    work: TUNING.leastCutWork + TUNING.cutWork * graph.times.length,
    share: TUNING.cutShare,
  });
  const split = splitAtPrice(graph, price, run, relaxation.halves);
  const halves = split && relaxation.halves;
  const settled = split ? problem.exactCost(split.decided) - BigInt(split.anchors) * BigInt(price) : 0n;
  const bound = relaxation.bound - settled;
  const reduction = split ?? unreduced(graph);
  return {
    ...reduction,
    settled,
    settledCost: split ? costs.of(split.decided) - BigInt(split.anchors) * costs.price : 0n,
    bound,
    start: reduction.project(relaxation.cover),
    liftRows({ rows, ticks }) {
      if (ticks < bound) return relaxation.rows();
      if (halves === undefined) return liftRows(rows, reduction.vertices);
      // The flow keeps the anchors active, so their own rows go. Every true self-loop is settled.
      const kept = Int32Array.from(rows.misses.keys()).filter((r) => rows.misses[r] > 0);
      const ofDecided = relaxation.rows((p) => halves[p] !== HALF);
      return liftRows(selectRows(rows, kept), reduction.vertices, ofDecided);
    },
  };
}

function plain(reduction: Reduction): Core {
  const { vertices } = reduction;
  return { ...reduction, settled: 0n, settledCost: 0n, bound: 0n, liftRows: ({ rows }) => liftRows(rows, vertices) };
}
