import { Clock, type Cover, type GraphIndex, type Problem } from "@tc/model/algorithm";
import { inSlices, interactionRows, ownerOf, type Proof, proofOf } from "@tc/model/internal";
import { TUNING } from "./tuning.js";

/**
 * A bound in one pass, for a run that ends before the ascent has one. Time is cut into cells, and each vertex gets at
 * most one row in a cell. An interval then holds hardly more weight than it costs. The pass may go a little past the limit.
 */
export function greedyProof(index: GraphIndex, problem: Problem, cover: Cover, run: Clock): Proof {
  const { order, offsets, neighbors, times, twins } = index;
  const { intervalCost, intervalsPerVertex, hasFreeInstants } = problem;
  const cell = intervalCost || Math.ceil(problem.cost(cover) / (TUNING.greedyCells * cover.starts.length)) || 1;
  const [isTaken, hasRow] = [new Uint8Array(times.length), new Uint8Array(times.length)];
  const rowCounts = new Int32Array(order);
  const takeCell = (v: number, p: number): void => {
    const start = times[p] - (times[p] % cell);
    for (let q = p; q >= offsets[v] && times[q] >= start; q--) isTaken[q] = 1;
    for (let q = p; q < offsets[v + 1] && times[q] < start + cell; q++) isTaken[q] = 1;
    rowCounts[v]++;
  };
  const clock = new Clock({ timeLimit: TUNING.greedyShare * run.elapsed + TUNING.greedySeconds });
  inSlices(index, clock, (from, to) => {
    for (let p = offsets[from]; p < offsets[to]; p++) {
      if (isTaken[p] === 1 || isTaken[twins[p]] === 1) continue;
      hasRow[Math.min(p, twins[p])] = 1;
      takeCell(ownerOf(index, p), p);
      takeCell(neighbors[p], twins[p]);
    }
  });
  // A vertex with few rows covers them all with its free instants, which would take from the bound.
  const pays = (v: number): boolean => !hasFreeInstants || rowCounts[v] > 2 * intervalsPerVertex;
  const weight = hasFreeInstants ? cell : cell / 2;
  const weightAt = (p: number): number =>
    hasRow[p] === 1 && pays(neighbors[p]) && pays(ownerOf(index, p)) ? weight : 0;
  return proofOf(index, interactionRows(index, weightAt), problem);
}
