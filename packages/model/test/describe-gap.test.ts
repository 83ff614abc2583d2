import fc from "fast-check";
import { expect, test } from "vitest";
import { describeGap } from "../src/algorithm.js";

test("what is said of a gap is true as read, and hardly weaker than the bound", () => {
  const holds = (bound: number, excess: number) => {
    const words = describeGap(excess / (bound + excess));
    const figure = Number(/[\d,.]+/.exec(words)[0].replaceAll(",", ""));
    const [said, ratio] = [words.includes("%") ? 1 + figure / 100 : figure, 1 + excess / bound];
    expect(said).toBeGreaterThanOrEqual(ratio * (1 - 1e-9));
    expect(said).toBeLessThanOrEqual(1.1 * ratio);
  };
  fc.assert(fc.property(fc.integer({ min: 100, max: 1e5 }), fc.integer({ min: 1, max: 1e5 }), holds), { seed: 1 });
  expect([0.639, 0.002].map(describeGap)).toEqual(["at most 2.8 times the optimum", "at most 0.21% above the optimum"]);
});
