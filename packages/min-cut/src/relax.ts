import { type Clock, type GraphIndex, yieldToEvents } from "@tc/model/algorithm";
import { allocateRows, finestExponent, ownerOf, type Rows } from "@tc/model/internal";
import { halvesOf } from "./halves.js";
import { LocalPaths } from "./local-paths.js";
import { type Amounts, Network } from "./network.js";
import { PushRelabel } from "./push-relabel.js";
import { TUNING } from "./tuning.js";

/** What one minimum cut says of a graph at a price. */
export interface Relaxation {
  /** Each position's value in an optimum of the relaxation; absent if the flow was stopped. */
  readonly halves: Uint8Array | undefined;
  /** No cover costs fewer ticks. With `halves`, it is the relaxation's optimum, rounded up. */
  readonly bound: bigint;
  /** The proof of that: a row for each interaction that carries flow. A test on positions may leave some out. */
  rows(isWanted?: (position: number) => boolean): Rows;
}

/** When to give up, in nodes visited: by all the steps, and by the local searches that were cut short. */
export interface Patience {
  readonly work: number;
  readonly wasted: number;
  /** After this part of the time, it is also given up if its pace shows that it would end too late. */
  readonly trialShare: number;
}

const ENDLESS: Patience = { work: Infinity, wasted: Infinity, trialShare: Infinity };

/** Solves the half-integral relaxation, unless the clock or the end of its patience stops it. */
export async function relax(index: GraphIndex, price: number, clock: Clock, patience = ENDLESS): Promise<Relaxation> {
  const network = new Network(index, price);
  const local = new LocalPaths(network, TUNING.reach);
  // However short the time, a small graph gets its answer.
  let spent = 0;
  const isTooSlow = paceCheck(clock, patience.trialShare);
  const finishes = async (steps: Iterable<number>): Promise<boolean> => {
    for (const done of steps) {
      spent += done;
      if (spent < TUNING.slice) continue;
      await yieldToEvents();
      if (spent > patience.work || local.wasted > patience.wasted || clock.interruption !== undefined) return false;
      if (local.progress < 1 && isTooSlow(local.progress)) return false;
    }
    return true;
  };
  const resultOf = (flows: Amounts, halves?: Uint8Array): Relaxation => ({
    halves,
    bound: (network.doubledBound() + 1n) / 2n,
    rows: flowRows.bind(undefined, index, price, flows),
  });

  if (!(await finishes(local.run()))) return resultOf(network.flows);
  if (local.wasted > 0) {
    // What is on its way in between is no flow, and proves nothing.
    const soFar = resultOf(network.flows.slice());
    if (!(await finishes(new PushRelabel(network).run()))) return soFar;
    if (!(await finishes(new LocalPaths(network, Infinity).run()))) return resultOf(network.flows);
  }
  return resultOf(network.flows, halvesOf(index, network));
}

/** Hears how far a pass has come, and says whether it cannot end in time. The first slice runs cold, and sets no pace. */
function paceCheck(clock: Clock, trialShare: number): (progress: number) => boolean {
  let first: { elapsed: number; progress: number } | undefined;
  return (progress) => {
    const { elapsed, remaining, timeLimit } = clock;
    first ??= { elapsed, progress };
    if (elapsed - first.elapsed <= trialShare * timeLimit) return false;
    const pace = (progress - first.progress) / (elapsed - first.elapsed);
    return TUNING.paceMargin * pace * remaining < 1 - progress;
  };
}

/** A self-loop's row allows no miss, so it can bear the whole price. */
function flowRows(index: GraphIndex, price: number, flows: Amounts, isWanted = (_: number): boolean => true): Rows {
  const { times, twins } = index;
  const weightAt = (p: number): number =>
    twins[p] < p || !isWanted(p) ? 0 : twins[p] === p ? price : (flows[p] + flows[twins[p]]) / 2;
  let [count, windows, load] = [0, 0, 0];
  for (let p = 0; p < twins.length; p++) {
    if (weightAt(p) === 0) continue;
    count++;
    windows += twins[p] === p ? 1 : 2;
    load += 2 * weightAt(p);
  }

  const rows = allocateRows(count, windows, Math.max(-1, finestExponent(load)));
  const [times10, unit] = [rows.exponent < 0 ? 10 : 1, 10 ** Math.max(0, rows.exponent)];
  for (let p = 0, r = 0, at = 0; p < twins.length; p++) {
    if (weightAt(p) === 0) continue;
    for (let side = twins[p] === p ? 1 : 0; side < 2; side++, at++) {
      rows.vertices[at] = ownerOf(index, side === 0 ? p : twins[p]);
      rows.starts[at] = rows.ends[at] = times[p];
    }
    rows.weights[r] = Math.round((weightAt(p) * times10) / unit);
    rows.misses[r] = twins[p] === p ? 0 : 1;
    rows.offsets[++r] = at;
  }
  return rows;
}
