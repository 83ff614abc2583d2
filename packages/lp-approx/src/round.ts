import { type Cover, CoverBuilder, type GraphIndex, Problem, Random, uncoveredPositions } from "@tc/model/algorithm";
import { derandomize, expectedSpan } from "./derandomize.js";
import { type Variables, variablesOf } from "./program.js";
import { TUNING } from "./tuning.js";

export interface RoundingOptions {
  /** 1 by default. */
  seed?: number;
  /** The most roundings to try; 20 by default. */
  repeats?: number;
  /** Rounds once, by conditional expectations, without random numbers. */
  derandomize?: boolean;
}

/** How a rounding went. */
export interface RoundingReport {
  /** The chances that each variable gets: the paper's log₄ c, rounded up. */
  rounds: number;
  /** The roundings that were tried. */
  repeats: number;
  /** Whether one of them covered the graph at a cost within 4·log₄ c·OPT_f, as Lemma 5 expects. */
  accepted: boolean;
}

export interface Rounded extends RoundingReport {
  cover: Cover;
  /** The mean span of one random rounding, in ticks. */
  expectedSpan: number;
}

/**
 * Steps 2 to 6 of Algorithm 1 (Dondi and Popa). The paper repeats until a rounding is accepted, which may be never,
 * so the repeats are bounded and the shortest cover is kept.
 */
export function round(index: GraphIndex, values: Float64Array, options: RoundingOptions): Rounded {
  const { seed = 1, repeats: allowed = TUNING.repeats } = options;
  const variables = variablesOf(index);
  // After the first phase, n² is the greater. The size keeps the chance of a miss below 1/4 on other graphs too.
  const c = 4 * Math.max(index.order ** 2, index.size, 1);
  const rounds = Math.ceil(Math.log2(c) / 2);
  const missChances = values.map((value) => (1 - value) ** rounds);
  const acceptable = 4 * rounds * nonConsecutiveCost(variables, values);
  const random = new Random(seed);
  const draw = (): Uint8Array =>
    options.derandomize
      ? derandomize(index, variables, missChances)
      : new Uint8Array(values.length).map((_, j) => Number(random.next() >= missChances[j]));

  const problem = new Problem();
  let best: Cover | undefined;
  let [repeats, accepted] = [0, false];
  do {
    const isActive = draw();
    const uncovered = uncoveredPositions(index, hulls(variables, isActive));
    accepted = uncovered.length === 0 && nonConsecutiveCost(variables, isActive) <= acceptable;
    for (const p of uncovered) {
      const [own, other] = [variables.ofPosition[p], variables.ofPosition[index.twins[p]]];
      isActive[values[own] >= values[other] ? own : other] = 1;
    }
    const cover = hulls(variables, isActive);
    if (best === undefined || problem.cost(cover) < problem.cost(best)) best = cover;
  } while (++repeats < allowed && !accepted && !options.derandomize);
  return { cover: best, expectedSpan: expectedSpan(variables, missChances), rounds, repeats, accepted };
}

/** The objective of Min-NC-TCover: each vertex pays for all of its active times but one. */
function nonConsecutiveCost({ offsets }: Variables, activity: ArrayLike<number>): number {
  let cost = 0;
  for (let v = 0; v + 1 < offsets.length; v++) {
    let sum = 0;
    for (let j = offsets[v]; j < offsets[v + 1]; j++) sum += activity[j];
    cost += Math.max(0, sum - 1);
  }
  return cost;
}

/** Step 6: each vertex is active from its first rounded variable to its last. */
function hulls({ offsets, ticks }: Variables, isActive: Uint8Array): Cover {
  const cover = new CoverBuilder(offsets.length - 1);
  for (let v = 0; v + 1 < offsets.length; v++) {
    const own = isActive.subarray(offsets[v], offsets[v + 1]);
    if (own.includes(1)) cover.add(v, ticks[offsets[v] + own.indexOf(1)], ticks[offsets[v] + own.lastIndexOf(1)]);
  }
  return cover.build();
}
