// AssemblyScript. Chains that have exactly one interval; simd-chains.ts lays them out.

import { add, all, div, halvings, lanesSum, loadFloats, mul, sub } from "./lanes";
import {
  CHAIN_PAIR,
  EARLY,
  END_COST,
  END_MEASURE,
  END_POINT,
  END_SHARE,
  FIRST_POINT,
  GAP,
  LATE,
  LOAD,
  NOTE,
  POINT,
  SHARPNESS,
  START_MEASURE,
  START_SHARE,
} from "./layout";

/** Turns some pairs' loads into marginals, clears the loads, and returns the sum of the vertices' least costs. */
export function solveSingles(pair: usize, count: i32, notes: usize): f64 {
  let total = all(0);
  for (const end = pair + count * CHAIN_PAIR; pair < end; pair += CHAIN_PAIR) {
    const first = load<usize>(pair, FIRST_POINT);
    total = add(total, solve(first, load<usize>(pair, END_POINT), v128.load(pair, SHARPNESS), notes));
  }
  return lanesSum(total);
}

/** An interval's cost is a term for its start plus a term for its end, so three sweeps cover all intervals. */
function solve(first: usize, end: usize, sharpness: v128, notes: usize): v128 {
  // `excess` is what starting at a point costs over the best start so far. `mass` sums the starts so far, relative to
  // that best one, and the point's share is its part of the sum. `cost` is that of ending here, less all early loads.
  let excess = all(0);
  let mass = all(0);
  let cost = all(0);
  let least = all(Infinity);
  let earlyLoads = all(0);
  let note = notes;
  for (let point = first; point < end; point += POINT, note += NOTE) {
    const gap = v128.load(point, GAP);
    const earlyLoad = v128.load(point, EARLY + LOAD);
    excess = sub(excess, gap);
    const isBest = f64x2.lt(excess, all(0));
    const ratio = halvings(mul(f64x2.abs(excess), sharpness));
    const own = mul(loadFloats(point + START_MEASURE), v128.bitselect(all(1), ratio, isBest));
    mass = add(mul(mass, v128.bitselect(ratio, all(1), isBest)), own);
    cost = add(cost, sub(add(gap, v128.and(excess, isBest)), earlyLoad));
    excess = add(v128.andnot(excess, isBest), v128.load(point, LATE + LOAD));
    earlyLoads = add(earlyLoads, earlyLoad);
    least = f64x2.pmin(least, cost);
    v128.store(note, div(own, mass), START_SHARE);
    v128.store(note, mul(mass, loadFloats(point + END_MEASURE)), END_SHARE);
    v128.store(note, cost, END_COST);
  }

  // The mass of the intervals that end at each point.
  let sum = all(0);
  for (let at = notes; at < note; at += NOTE) {
    const ending = mul(v128.load(at, END_SHARE), halvings(mul(sub(v128.load(at, END_COST), least), sharpness)));
    v128.store(at, ending, END_SHARE);
    sum = add(sum, ending);
  }

  const scale = div(all(1), sum);
  let active = all(0);
  let late = all(0);
  for (let point = end; point > first; ) {
    point -= POINT;
    note -= NOTE;
    active = add(active, mul(scale, v128.load(note, END_SHARE)));
    v128.store(point, late, LATE);
    v128.store(point, all(0), LATE + LOAD);
    v128.store(point, sub(sub(all(1), late), active), EARLY);
    v128.store(point, all(0), EARLY + LOAD);
    const starting = mul(active, v128.load(note, START_SHARE));
    late = add(late, starting);
    active = sub(active, starting);
  }
  return add(least, earlyLoads);
}
