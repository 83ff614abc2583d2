import fc from "fast-check";
import { expect, test } from "vitest";
import { bestClosure } from "../src/closure.js";

test("the closure has the greatest gain of all sets that respect the implications", () => {
  const gains = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 7, maxLength: 7 });
  const arcs = fc.array(fc.tuple(fc.nat(6), fc.nat(6)), { maxLength: 12 });
  const check = (gains, arcs) => {
    const gainOf = (has) =>
      arcs.every(([a, b]) => !has(a) || has(b)) ? gains.reduce((sum, gain, i) => sum + (has(i) ? gain : 0), 0) : -1;
    const best = Math.max(...Array.from({ length: 128 }, (_, mask) => gainOf((i) => (mask >> i) & 1)));
    const { chosen } = bestClosure(Float64Array.from(gains), {
      from: arcs.map(([a]) => a),
      to: arcs.map(([, b]) => b),
    });
    expect(gainOf((i) => chosen[i])).toBe(best);
  };
  fc.assert(fc.property(gains, arcs, check), { seed: 1, numRuns: 300 });
});
