import { temporalGraph } from "@tc/model";
import { expect, test } from "vitest";
import { clockOf, formatStart } from "../src/clock.js";

const graph = temporalGraph([0.5, 18.5].map((time) => ["ana", "bo", time]));

test("with an origin, number times are shown as dates in the zone", () => {
  const clock = clockOf(graph, { timeUnit: "h", timeOrigin: "2010-12-06T12:00:00Z", timeZone: "Europe/Paris" });
  expect(formatStart(clock, 180, 1)).toBe("Tue 7 Dec 2010, 07:30");
});

test("an origin that is no date is refused", () => {
  expect(() => clockOf(graph, { timeOrigin: "12" })).toThrow(
    'timeOrigin must be a Date or a date in ISO 8601, not "12"',
  );
});
