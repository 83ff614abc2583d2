// AssemblyScript. `adamStep` of the plain kernel, for two rows at once; simd-rows.ts lays them out.
import { DRIFT } from "../src/engine/kernel";
import { TUNING } from "../src/tuning";
import { add, all, div, lanesSum, mul, sub } from "./lanes";
import {
  EARLY_TERMS,
  END_TERM,
  FIRST_TERM,
  GAIN,
  LATE_TERMS,
  LOAD,
  MISSES,
  MOMENTUM,
  RATE,
  ROW_PAIR,
  SQUARE,
  WEIGHT,
  WINDOW,
} from "./layout";

/** Moves the pairs' weights by one step, and returns Σ weight × |gradient|. */
export function stepRows(pair: usize, count: i32): f64 {
  const { momentumIntake, squareIntake, lookAhead, leastDeviation } = TUNING;
  const { gainGrowth, gainShrinkage, leastGain, mostGain } = TUNING;
  let residual = all(0);
  for (const end = pair + count * ROW_PAIR; pair < end; pair += ROW_PAIR) {
    let gradient = sub(all(DRIFT), v128.load(pair, MISSES));
    for (let term = load<usize>(pair, FIRST_TERM), last = load<usize>(pair, END_TERM); term < last; term += WINDOW) {
      gradient = add(gradient, add(marginals(term + EARLY_TERMS), marginals(term + LATE_TERMS)));
    }

    const before = v128.load(pair, MOMENTUM);
    const momentum = toward(before, gradient, momentumIntake);
    const square = toward(v128.load(pair, SQUARE), mul(gradient, gradient), squareIntake);
    let weight = v128.load(pair, WEIGHT);
    const change = v128.bitselect(all(gainGrowth), all(gainShrinkage), f64x2.gt(mul(gradient, before), all(0)));
    let gain = mul(v128.load(pair, GAIN), v128.bitselect(change, all(1), f64x2.gt(weight, all(0))));
    gain = f64x2.pmax(all(leastGain), f64x2.pmin(all(mostGain), gain));
    const direction = div(toward(momentum, gradient, lookAhead), add(f64x2.sqrt(square), all(leastDeviation)));
    weight = f64x2.pmax(all(0), add(weight, mul(mul(gain, v128.load(pair, RATE)), direction)));

    // A row at weight 0 forgets its way down, so that it comes back as soon as it is violated again.
    const fresh = mul(gradient, all(momentumIntake));
    v128.store(pair, v128.bitselect(momentum, fresh, f64x2.gt(weight, all(0))), MOMENTUM);
    v128.store(pair, weight, WEIGHT);
    v128.store(pair, square, SQUARE);
    v128.store(pair, gain, GAIN);
    residual = add(residual, mul(weight, f64x2.abs(gradient)));
  }
  return lanesSum(residual);
}

/** Adds the pairs' weights to their points' loads, and returns Σ weight × misses. */
export function loadRows(pair: usize, count: i32): f64 {
  let refunds = all(0);
  for (const end = pair + count * ROW_PAIR; pair < end; pair += ROW_PAIR) {
    const even = load<f64>(pair, WEIGHT);
    const odd = load<f64>(pair, WEIGHT + 8);
    for (let term = load<usize>(pair, FIRST_TERM), last = load<usize>(pair, END_TERM); term < last; term += WINDOW) {
      addLoad(term + EARLY_TERMS, even);
      addLoad(term + EARLY_TERMS + 4, odd);
      addLoad(term + LATE_TERMS, even);
      addLoad(term + LATE_TERMS + 4, odd);
    }
    refunds = add(refunds, mul(v128.load(pair, WEIGHT), v128.load(pair, MISSES)));
  }
  return lanesSum(refunds);
}

function marginals(term: usize): v128 {
  return v128.load64_lane(load<usize>(term, 4), v128.load64_zero(load<usize>(term)), 1);
}

function addLoad(term: usize, weight: f64): void {
  const marginal = load<usize>(term);
  store<f64>(marginal, load<f64>(marginal, LOAD) + weight, LOAD);
}

function toward(from: v128, to: v128, part: f64): v128 {
  return add(from, mul(sub(to, from), all(part)));
}
