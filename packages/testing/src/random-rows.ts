import fc from "fast-check";
import type { Row } from "./rows.js";

interface Size {
  vertices: number;
  rows: number;
  times: number;
  seed?: number;
}

/** Uniform random interactions, self-loops among them. */
export function randomRows({ vertices, rows, times, seed = 1 }: Size): Row[] {
  const row = fc.noBias(fc.tuple(fc.nat(vertices - 1), fc.nat(vertices - 1), fc.nat(times - 1)));
  return fc.sample(row, { seed, numRuns: rows }).map(([u, v, time]) => [`v${u}`, `v${v}`, time]);
}
