import type { f64, i32 } from "./numbers.js";

/**
 * Methods return their work, in units of a few nanoseconds. One that passes over the whole index does about this much
 * in each call, and returns 0 when there was nothing left to do.
 */
export const PIECE: f64 = 200_000;
/** The same for a pass that counts in positions. */
export const POSITIONS_PER_PIECE: i32 = 32_768;

/** A length for an array that must hold this many items, and may have to grow again. */
export function withRoom(length: i32): i32 {
  return length + (length >> 1) + 1;
}
