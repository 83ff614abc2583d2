// After Nemhauser and Trotter (1975), and Iwata and Nagano (2009) for submodular costs. docs/price.md has the proof.

import type { GraphInput, Solution, SolverOptions } from "@tc/model";
import { type Cover, type GraphIndex, Run } from "@tc/model/algorithm";
import { type Certificate, coverOfPositions, withCertificate } from "@tc/model/internal";
import { about } from "./about.js";
import { IDLE } from "./halves.js";
import { relax } from "./relax.js";

export interface MinCutOptions extends SolverOptions {
  /** Return the proof of the lower bound too. */
  certificate?: boolean;
}

export interface MinCutSolution extends Solution {
  /** Where it was asked for. */
  certificate?: Certificate;
}

const STOPPED = "The flow was stopped before it was greatest, so this timeline need not be within twice the bound.";

/** At a price, and with no limit on intervals: a cover that costs at most twice its own lower bound. */
export async function minCut(input: GraphInput, options: MinCutOptions = {}): Promise<MinCutSolution> {
  const run = new Run(about, input, options);
  const { graph, costs } = run;
  const price = run.problem.intervalCost;
  run.leaveTimeToFinish();
  const { halves, bound, rows } = await relax(graph, price, run);
  const roundedUp = halves?.map((half) => +(half !== IDLE)) ?? new Uint8Array(graph.times.length).fill(1);
  const cover = dropSlack(graph, roundedUp, price);
  const outcome = halves === undefined ? { stopReason: run.interruption, notes: [STOPPED] } : {};
  const result = run.finish(cover, { lowerBound: bound, ...outcome });
  return options.certificate ? withCertificate(result, costs, rows(), bound) : result;
}

/** Each vertex in turn keeps the cheapest intervals for what it alone covers. Those at a half have much to drop. */
function dropSlack(index: GraphIndex, active: Uint8Array, price: number): Cover {
  const { order, offsets, times, twins } = index;
  for (let v = 0; v < order; v++) {
    const [from, to] = [offsets[v], offsets[v + 1]];
    for (let p = from, duty = -1; p < to; p++) {
      const isDuty = twins[p] === p || active[twins[p]] === 0;
      if (isDuty) {
        let first = duty >= 0 && times[p] - times[duty] < price ? duty : p;
        while (first > from && times[first - 1] === times[p]) first--;
        active.fill(1, first, p);
        duty = p;
      }
      active[p] = +(duty >= 0 && times[duty] === times[p]);
    }
  }
  return coverOfPositions(index, active, price);
}
