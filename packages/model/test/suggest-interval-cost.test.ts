import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { temporalGraph } from "../src/index.js";
import { Random, suggestIntervalCost, toNumber } from "../src/internal.js";
import { samplePauses } from "../src/sample-pauses.js";

const priceOf = (rows) => toNumber(suggestIntervalCost(temporalGraph(rows)));
const retimed = (rows, change) => rows.map(([u, v, time]) => [u, v, change(time)]);
const pair = (...times) => times.map((time) => ["ana", "bo", time]);

/** Each vertex has five bursts of 40 rows at random times, about 100 apart within one and 200,000 between two. */
function burstyRows(vertices) {
  const random = new Random(1);
  const rows = [];
  for (let v = 0; v < vertices; v++) {
    for (let burst = 0; burst < 5; burst++) {
      const start = 200_000 * burst + random.below(150_000);
      for (let i = 0; i < 40; i++) rows.push([`v${v}`, `v${random.below(vertices)}`, start + random.below(4000)]);
    }
  }
  return rows;
}

describe("the automatic price", () => {
  const rows = burstyRows(40);
  const price = priceOf(rows);
  const smallLogs = fc.array(fc.tuple(fc.constantFrom(..."abcd"), fc.constantFrom(..."abcd"), fc.nat(300)), {
    size: "medium",
  });

  test("lies above nearly all pauses within a burst, and far below those between two", () => {
    expect(price).toBeGreaterThanOrEqual(700);
    expect(price).toBeLessThanOrEqual(3000);
  });

  test("parts working days at the night, though the pauses within a day have every length", () => {
    const random = new Random(1);
    const office = [];
    for (let day = 0; day < 200; day++) {
      for (let time = 0; time < 8 * 3600; time += Math.round(60 * 100 ** random.next())) {
        office.push(["ana", `guest${random.below(500)}`, 86_400 * day + time]);
      }
    }
    expect(priceOf(office)).toBeGreaterThan(6000);
    expect(priceOf(office)).toBeLessThan(16 * 3600);
  });

  test("follows a change of the unit exactly, ignores a shift and the rows' order, and lies on the grid", () => {
    const property = fc.property(smallLogs, fc.constantFrom(7, 60, 1000), (log, factor) => {
      fc.pre(new Set(log.map((row) => row[2])).size > 1);
      const changed = retimed(log, (time) => factor * time - 12_345).reverse();
      expect(priceOf(changed)).toBe(factor * priceOf(log));
      expect(Number.isInteger(priceOf(log)) && priceOf(log) > 0).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
    expect(priceOf(retimed(rows, (time) => time / 1000))).toBe(price / 1000);
    expect(priceOf(retimed(rows, (time) => new Date(1000 * time)))).toBe(price);
  });

  test("looks at the same sample of a large log, whatever the rows' order", () => {
    const large = burstyRows(400);
    const [forward, backward] = [large, [...large].reverse()].map((log) => samplePauses(temporalGraph(log)));
    expect(forward.ticks.length).toBeLessThan(2 * large.length * 0.6);
    expect(backward.pauses.sort().join()).toBe(forward.pauses.sort().join());
  });

  test.each([-1.7e9, 1e15, "1e40", "-1e300"])("is not moved by one row at %s, or one for each vertex", (far) => {
    expect(priceOf([...rows, ["v1", "v2", far]])).toBe(price);
    expect(priceOf([...rows, ...Array.from({ length: 40 }, (_, v) => [`v${v}`, `v${v}`, far])])).toBe(price);
    expect(priceOf(pair(1, 2, 3, 4, far))).toBe(2);
  });

  test("does not change when the log is repeated much later", () => {
    const twice = priceOf([...rows, ...retimed(rows, (time) => time + 1e10)]);
    expect(Math.abs(Math.log2(twice / price))).toBeLessThan(1);
  });

  test("does not take a row and its echoes for a burst", () => {
    const slow = retimed(rows, (time) => 100 * time);
    const echoed = [0, 1, 2].flatMap((delay) => retimed(slow, (time) => time + delay));
    expect(priceOf(echoed)).toBeGreaterThan(100 * 500);
  });

  test("allows for the pauses that coarse times hide", () => {
    // A burst now has ten rows at each of about five times.
    expect(priceOf(retimed(rows, (time) => Math.floor(time / 1000)))).toBeLessThanOrEqual(5);
  });

  test("is halfway from the typical pause to the log's length, by ratio, where pauses have no valley", () => {
    expect(priceOf(pair(...Array.from({ length: 1001 }, (_, time) => time)))).toBe(30);
  });

  test("is a round figure, also for times that need more than 53 bits", () => {
    const fine = retimed(rows, (time) => `${time}.${String(time % 997).padStart(20, "0")}`);
    expect(String(priceOf(fine))).toMatch(/^[1-9]\d{0,4}0*$/);
  });

  test("keeps two small bursts whole and apart", () => {
    expect(priceOf(pair(1, 2, 3, 100, 101, 102))).toBeGreaterThan(1);
    expect(priceOf(pair(1, 2, 3, 100, 101, 102))).toBeLessThan(97);
  });

  test("is one tick without two times, and follows the times where no vertex comes back", () => {
    expect([[], pair(5), pair(0.25)].map(priceOf)).toEqual([1, 1, 0.01]);
    expect(priceOf([0, 30, 60].map((time) => [`a${time}`, `b${time}`, time]))).toBe(60);
  });
});
