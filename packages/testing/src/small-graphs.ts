import fc from "fast-check";
import type { Row } from "./rows.js";

interface Shape {
  maxVertices?: number;
  maxInteractions?: number;
  maxTime?: number;
  selfLoops?: boolean;
}

/** Random lists of rows, small enough for brute force. Rows may repeat. */
export function smallGraphs(shape: Shape = {}): fc.Arbitrary<Row[]> {
  const { maxVertices = 7, maxInteractions = 14, maxTime = 20, selfLoops = true } = shape;
  return fc.integer({ min: 2, max: maxVertices }).chain((order) => {
    const row = fc
      .tuple(fc.nat(order - 1), fc.nat(order - 2), fc.nat(maxTime), fc.nat(11))
      .map(([u, hop, time, die]): Row => [`v${u}`, `v${selfLoops && die === 7 ? u : (u + 1 + hop) % order}`, time]);
    return fc.array(fc.noBias(row), { maxLength: maxInteractions, size: "max" });
  });
}
