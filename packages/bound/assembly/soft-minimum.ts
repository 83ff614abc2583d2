// AssemblyScript. The two lanes of a vector are two vertices; src/ascent/soft-minimum.ts lays out their points.
import { add, all, div, lanesSum, mul, sub } from "./lanes";

// A point's record, in bytes. Its measures are two floats for starting here, and two for ending here.
const LATE = 0;
const LATE_LOAD = 16;
const EARLY = 32;
const EARLY_LOAD = 48;
const GAP = 64;
const MEASURES = 80;
const POINT = 96;

// A couple's record: each vertex's log2(e) / temperature, then the addresses of their points and of the end of those.
const SHARPNESS = 0;
const FIRST_POINT = 16;
const END_POINT = 20;
const COUPLE = 32;

// What the sweeps hand on, for each point.
const SHARE = 0;
const MASS = 16;
const COST = 32;
const NOTE = 48;

/** Turns some couples' loads into chances, clears the loads, and returns the sum of the vertices' least costs. */
export function solveCouples(couple: usize, count: i32, notes: usize): f64 {
  let total = all(0);
  for (const end = couple + count * COUPLE; couple < end; couple += COUPLE) {
    const first = load<usize>(couple, FIRST_POINT);
    total = add(total, solve(first, load<usize>(couple, END_POINT), v128.load(couple, SHARPNESS), notes));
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
    const earlyLoad = v128.load(point, EARLY_LOAD);
    excess = sub(excess, gap);
    const isBest = f64x2.lt(excess, all(0));
    const ratio = halvings(mul(f64x2.abs(excess), sharpness));
    const own = mul(measures(point + MEASURES), v128.bitselect(all(1), ratio, isBest));
    mass = add(mul(mass, v128.bitselect(ratio, all(1), isBest)), own);
    cost = add(cost, sub(add(gap, v128.and(excess, isBest)), earlyLoad));
    excess = add(v128.andnot(excess, isBest), v128.load(point, LATE_LOAD));
    earlyLoads = add(earlyLoads, earlyLoad);
    least = f64x2.pmin(least, cost);
    v128.store(note, div(own, mass), SHARE);
    v128.store(note, mul(mass, measures(point + MEASURES + 8)), MASS);
    v128.store(note, cost, COST);
  }

  // The mass of the intervals that end at each point.
  let sum = all(0);
  for (let at = notes; at < note; at += NOTE) {
    const ending = mul(v128.load(at, MASS), halvings(mul(sub(v128.load(at, COST), least), sharpness)));
    v128.store(at, ending, MASS);
    sum = add(sum, ending);
  }

  const scale = div(all(1), sum);
  let active = all(0);
  let late = all(0);
  for (let point = end; point > first; ) {
    point -= POINT;
    note -= NOTE;
    active = add(active, mul(scale, v128.load(note, MASS)));
    v128.store(point, late, LATE);
    v128.store(point, all(0), LATE_LOAD);
    v128.store(point, sub(sub(all(1), late), active), EARLY);
    v128.store(point, all(0), EARLY_LOAD);
    const starting = mul(active, v128.load(note, SHARE));
    late = add(late, starting);
    active = sub(active, starting);
  }
  return add(least, earlyLoads);
}

function measures(address: usize): v128 {
  return f64x2.promote_low_f32x4(v128.load64_zero(address));
}

/** 2^−x for x ≥ 0, to four digits: a cubic for the fraction, with the whole part taken off the exponent. */
function halvings(x: v128): v128 {
  const clamped = f64x2.pmin(x, all(60));
  const whole = f64x2.floor(clamped);
  const part = sub(clamped, whole);
  const cubic = add(
    add(all(1), mul(part, all(-0.6915))),
    mul(mul(part, part), add(all(0.2311), mul(part, all(-0.0396)))),
  );
  // Adding 2^52 leaves a small whole number in the lowest bits.
  return i64x2.sub(cubic, i64x2.shl(add(whole, all(4503599627370496.0)), 52));
}
