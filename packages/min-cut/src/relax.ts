import { type Clock, type Cover, type GraphIndex, type Problem, yieldToEvents } from "@tc/model/algorithm";
import { Completion, inSlices, interactionRows, type Rows, SLICE, shareOf, withGrace } from "@tc/model/internal";
import { halvesOf } from "./halves.js";
import { type Amounts, Network } from "./network.js";
import { pack } from "./packing.js";

/** What one minimum cut, or the way towards it, says of a graph at a price. */
export interface Relaxation {
  /** The cover that the packing suggests. */
  readonly cover: Cover;
  /** Each position's value in an optimum of the relaxation; absent unless the flow became greatest. */
  readonly halves?: Uint8Array;
  /** No cover costs fewer ticks. With `halves`, it is the relaxation's optimum, rounded up. */
  readonly bound: bigint;
  /** The proof of that: a row for each interaction that carries flow. A test on positions may leave some out. */
  rows(isWanted?: (position: number) => boolean): Rows;
}

/** How much a caller will spend on turning the packing into a greatest flow. */
export interface Patience {
  /** Nothing, unless the gap between the packing and its cover lies between these. */
  readonly leastGap?: number;
  readonly widestGap: number;
  /** Otherwise this many visits of nodes, and this part of the time. */
  readonly work: number;
  readonly share: number;
}

const ENDLESS: Patience = { widestGap: 1, work: Infinity, share: 1 };

/** Works towards the optimum of the half-integral relaxation. Wherever it stops, it has a cover and a bound. */
export async function relax(index: GraphIndex, problem: Problem, run: Clock, patience = ENDLESS): Promise<Relaxation> {
  const price = problem.intervalCost;
  const graced = withGrace(run);
  const { weights, total, active } = await pack(index, price, run);
  const cover = new Completion(index, problem, active).finish(graced);
  const packed = { cover, bound: total, rows: flowRows.bind(undefined, index, price, weights) };
  const gap = 1 - Number(total) / problem.cost(cover);
  if (gap > patience.widestGap || gap < (patience.leastGap || -Infinity)) return packed;

  const clock = shareOf(run, patience.share);
  const network = new Network(index, price, weights);
  if (!inSlices(index, clock, (from, to) => network.link(index, from, to))) return packed;
  const steps = halvesOf(index, network);
  let step = steps.next();
  for (let work = SLICE; !step.done && work < patience.work && !clock.interruption; work += SLICE) {
    await yieldToEvents();
    step = steps.next();
  }
  return { ...packed, halves: step.value ?? undefined, bound: (network.doubledBound() + 1n) / 2n };
}

/** A self-loop's row allows no miss, so it can bear the whole price. */
function flowRows(index: GraphIndex, price: number, flows: Amounts, isWanted = (_: number): boolean => true): Rows {
  const { twins } = index;
  return interactionRows(index, (p) => (!isWanted(p) ? 0 : twins[p] === p ? price : (flows[p] + flows[twins[p]]) / 2));
}
