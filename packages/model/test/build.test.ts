import fc from "fast-check";
import { expect, test } from "vitest";
import { type Decimal, floorToMultiple, formatDecimal } from "../src/decimal.js";
import { GraphBuilder } from "../src/graph-builder.js";

const decimals = fc.record({
  digits: fc.oneof(fc.bigInt(-99n, 99n), fc.bigInt(-(2n ** 54n), 2n ** 54n), fc.bigInt(-(10n ** 28n), 10n ** 28n)),
  exponent: fc.integer({ min: -12, max: 3 }),
});
const steps = fc.record({ digits: fc.bigInt(1n, 100_000n), exponent: fc.integer({ min: -5, max: 5 }) });

/** A star, so that the hub's list holds one position for each time. */
function timesAfterBuilding(times, resolution?: Decimal) {
  const builder = new GraphBuilder();
  const hub = builder.vertex("hub");
  for (const [i, { digits, exponent }] of times.entries()) {
    builder.add(hub, builder.vertex(String(i)), Number(digits % 10n ** 15n), exponent, Number(digits / 10n ** 15n));
  }
  const graph = builder.build("number", resolution);
  return times.map((_, i) => formatDecimal(graph.scale.exact(graph.times[graph.offsets[i + 1]])));
}

test("times of any width come back exactly", () => {
  const property = fc.property(fc.array(decimals, { maxLength: 8 }), (times) => {
    expect(timesAfterBuilding(times)).toEqual(times.map(formatDecimal));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("rounding in doubles agrees with rounding in bigints", () => {
  const property = fc.property(fc.array(decimals, { maxLength: 8 }), steps, (times, step) => {
    fc.pre(times.every((time) => String(floorToMultiple(time, step).digits).length < 30));
    expect(timesAfterBuilding(times, step)).toEqual(times.map((time) => formatDecimal(floorToMultiple(time, step))));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("vertices with no interaction can be dropped", () => {
  const builder = new GraphBuilder();
  const [, b, , d] = ["a", "b", "c", "d"].map((key) => builder.vertex(key));
  builder.add(d, b, 7, 0);
  builder.dropUnusedVertices();
  const graph = builder.build("number");
  expect([graph.keys, [...graph.interactions()]]).toEqual([["d", "b"], [["d", "b", 7]]]);
});
