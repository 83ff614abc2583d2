// AssemblyScript. The two lanes of a vector are two rows of one size; src/ascent/weight-steps.ts lays them out.
import { add, all, div, lanesSum, mul, sub } from "./lanes";

// A couple's record, in bytes. It ends with the addresses of its slots and of the end of those. The slots alternate
// between the two rows. Each is the address of a chance, whose load lies `LOAD` further on.
const WEIGHT = 0;
const MOMENTUM = 16;
const SQUARE = 32;
const GAIN = 48;
const RATE = 64;
const MISSES = 80;
const FIRST_SLOT = 96;
const END_SLOT = 100;
const COUPLE = 112;
const LOAD = 16;

// Adam's running means take in this much of each new gradient, and a step looks ahead along it by this much.
const MOMENTUM_INTAKE = 0.03;
const SQUARE_INTAKE = 0.01;
const LOOK_AHEAD = 0.012;
const LEAST_DEVIATION = 1e-3;
// A row's gain grows while its gradient agrees with its momentum, and shrinks otherwise.
const GROWTH = 1.05;
const SHRINKAGE = 0.85;
const LEAST_GAIN = 0.01;
const MOST_GAIN = 10.0;
// Keeps the running means away from subnormal numbers, which are slow.
const DRIFT = 1e-12;

/** Moves some couples' weights by one step, and returns Σ weight × |gradient|. */
export function stepCouples(couple: usize, count: i32): f64 {
  let residual = all(0);
  for (const end = couple + count * COUPLE; couple < end; couple += COUPLE) {
    let gradient = sub(all(DRIFT), v128.load(couple, MISSES));
    for (let slot = load<usize>(couple, FIRST_SLOT), last = load<usize>(couple, END_SLOT); slot < last; slot += 16) {
      gradient = add(gradient, add(chances(slot), chances(slot + 8)));
    }

    const before = v128.load(couple, MOMENTUM);
    const momentum = toward(before, gradient, MOMENTUM_INTAKE);
    const square = toward(v128.load(couple, SQUARE), mul(gradient, gradient), SQUARE_INTAKE);
    let weight = v128.load(couple, WEIGHT);
    const change = v128.bitselect(all(GROWTH), all(SHRINKAGE), f64x2.gt(mul(gradient, before), all(0)));
    let gain = mul(v128.load(couple, GAIN), v128.bitselect(change, all(1), f64x2.gt(weight, all(0))));
    gain = f64x2.pmax(all(LEAST_GAIN), f64x2.pmin(all(MOST_GAIN), gain));
    const direction = div(toward(momentum, gradient, LOOK_AHEAD), add(f64x2.sqrt(square), all(LEAST_DEVIATION)));
    weight = f64x2.pmax(all(0), add(weight, mul(mul(gain, v128.load(couple, RATE)), direction)));

    // A row at weight 0 forgets its way down, so that it comes back as soon as it is violated again.
    const fresh = mul(gradient, all(MOMENTUM_INTAKE));
    v128.store(couple, v128.bitselect(momentum, fresh, f64x2.gt(weight, all(0))), MOMENTUM);
    v128.store(couple, weight, WEIGHT);
    v128.store(couple, square, SQUARE);
    v128.store(couple, gain, GAIN);
    residual = add(residual, mul(weight, f64x2.abs(gradient)));
  }
  return lanesSum(residual);
}

/** Adds some couples' weights to their points' loads, and returns Σ weight × misses. */
export function loadCouples(couple: usize, count: i32): f64 {
  let allowance = all(0);
  for (const end = couple + count * COUPLE; couple < end; couple += COUPLE) {
    const even = load<f64>(couple, WEIGHT);
    const odd = load<f64>(couple, WEIGHT + 8);
    for (let slot = load<usize>(couple, FIRST_SLOT), last = load<usize>(couple, END_SLOT); slot < last; slot += 16) {
      addLoad(slot, even);
      addLoad(slot + 4, odd);
      addLoad(slot + 8, even);
      addLoad(slot + 12, odd);
    }
    allowance = add(allowance, mul(v128.load(couple, WEIGHT), v128.load(couple, MISSES)));
  }
  return lanesSum(allowance);
}

function chances(slot: usize): v128 {
  return v128.load64_lane(load<usize>(slot, 4), v128.load64_zero(load<usize>(slot)), 1);
}

function addLoad(slot: usize, weight: f64): void {
  const chance = load<usize>(slot);
  store<f64>(chance, load<f64>(chance, LOAD) + weight, LOAD);
}

function toward(from: v128, to: v128, part: f64): v128 {
  return add(from, mul(sub(to, from), all(part)));
}
