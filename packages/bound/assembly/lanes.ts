// Short names for arithmetic on two doubles at once.

export function all(value: f64): v128 {
  return f64x2.splat(value);
}

export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

export function div(a: v128, b: v128): v128 {
  return f64x2.div(a, b);
}

export function lanesSum(a: v128): f64 {
  return f64x2.extract_lane(a, 0) + f64x2.extract_lane(a, 1);
}

/** Two floats, as doubles. */
export function loadFloats(address: usize): v128 {
  return f64x2.promote_low_f32x4(v128.load64_zero(address));
}

/** 2^−x for x ≥ 0, to four digits: a cubic for the fraction, with the whole part taken off the exponent. */
export function halvings(x: v128): v128 {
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
