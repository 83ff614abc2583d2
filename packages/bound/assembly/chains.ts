// AssemblyScript. Chains that have any number of intervals; simd-chains.ts lays them out.
import { UNBRIDGEABLE } from "../src/engine/kernel";
import { add, all, div, halvings, lanesSum, loadFloats, mul, sub } from "./lanes";
import {
  CHAIN_PAIR,
  EARLY,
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

/** Turns some pairs' loads into marginals, clears the loads, and returns the sum of the chains' least costs. */
export function solveChains(pair: usize, count: i32, notes: usize, price: f64): f64 {
  let total = all(0);
  for (const end = pair + count * CHAIN_PAIR; pair < end; pair += CHAIN_PAIR) {
    const first = load<usize>(pair, FIRST_POINT);
    total = add(total, solve(first, load<usize>(pair, END_POINT), v128.load(pair, SHARPNESS), notes, all(price)));
  }
  return lanesSum(total);
}

/** `PlainKernel.solveChain` without logarithms: a soft minimum is kept as the hard one, and a mass relative to it. */
function solve(first: usize, end: usize, sharpness: v128, notes: usize, price: v128): v128 {
  // `excess` is the least cost of being active over that of being idle, and `mass` is in units of the idle mass.
  let excess = all(UNBRIDGEABLE);
  let mass = all(0);
  let start = price;
  let least = all(0);
  let note = notes;
  for (let point = first; point < end; point += POINT, note += NOTE) {
    const opening = v128.load(point, EARLY + LOAD);
    start = sub(start, opening);
    const stay = add(excess, sub(v128.load(point, GAP), opening));
    const isStart = f64x2.lt(start, stay);
    const ratio = halvings(mul(f64x2.abs(sub(start, stay)), sharpness));
    const starting = mul(loadFloats(point + START_MEASURE), v128.bitselect(all(1), ratio, isStart));
    mass = add(mul(mass, v128.bitselect(ratio, all(1), isStart)), starting);
    v128.store(note, div(starting, mass), START_SHARE);

    const active = f64x2.pmin(start, stay);
    const isEnd = f64x2.lt(active, all(0));
    const odds = halvings(mul(f64x2.abs(active), sharpness));
    const ending = mul(mass, mul(loadFloats(point + END_MEASURE), v128.bitselect(all(1), odds, isEnd)));
    const scale = div(all(1), add(ending, v128.bitselect(odds, all(1), isEnd)));
    v128.store(note, mul(ending, scale), END_SHARE);
    mass = mul(mass, scale);
    excess = v128.andnot(active, isEnd);
    least = add(least, add(opening, v128.and(active, isEnd)));
    start = add(start, v128.load(point, LATE + LOAD));
  }

  let active = all(0);
  let late = all(0);
  for (let point = end; point > first; ) {
    point -= POINT;
    note -= NOTE;
    active = add(active, mul(sub(all(1), active), v128.load(note, END_SHARE)));
    v128.store(point, late, LATE);
    v128.store(point, all(0), LATE + LOAD);
    v128.store(point, sub(sub(all(1), late), active), EARLY);
    v128.store(point, all(0), EARLY + LOAD);
    const starting = mul(active, v128.load(note, START_SHARE));
    late = add(late, starting);
    active = sub(active, starting);
  }
  return least;
}
