import { lowerBound } from "@tc/bound";
import { temporalGraph } from "@tc/model";
import { search } from "@tc/search";
import { beforeEach, expect, test, vi } from "vitest";
import { defineAlgorithm } from "../src/algorithms/index.js";

vi.mock("@tc/bound", () => ({ lowerBound: vi.fn() }));
beforeEach(() => void lowerBound.mockReset());

/** Self-loops leave no choice: at a price p below 100, the least cost is 3 + 2p. */
const graph = temporalGraph([1, 2, 3, 4, 104].map((time) => ["ana", "ana", time]));
const about = { name: "mine", summary: "", serves: { severalIntervals: true, intervalCost: true } };
const unproven = async (input, options) => {
  const result = await search(input, options);
  return { ...result, lowerBound: 0, optimal: false, exact: { ...result.exact, lowerBound: "0" } };
};

test.each([
  [3, { lowerBound: 3, optimal: false, gap: 0.625 }],
  [8, { lowerBound: 8, optimal: true, gap: 0, stopReason: "optimal" }],
])("a certified bound of %d is compared with the cost, not the span", async (bound, claims) => {
  lowerBound.mockResolvedValue({ certificate: { lowerBound: bound } });
  const result = await defineAlgorithm(about, async () => unproven).run(graph, {
    intervalCost: 2.5,
    certificate: true,
  });
  expect(result).toMatchObject({ span: 3, cost: 8, ...claims });
});

test("the bound is asked for the solver's limit and price, also after auto", async () => {
  lowerBound.mockResolvedValue({ certificate: { lowerBound: 0 } });
  const options = { intervalsPerVertex: 2, intervalCost: "auto", certificate: true };
  const { exact } = await defineAlgorithm(about, async () => search).run(graph, options);
  expect(lowerBound.mock.calls[0][1]).toMatchObject({ intervalsPerVertex: 2, intervalCost: exact.intervalCost });
});

test("an algorithm that gives its own certificate runs alone", async () => {
  const solver = async (input, options) => ({ ...(await search(input)), certificate: options.certificate && "own" });
  const algorithm = defineAlgorithm({ ...about, options: ["certificate"] }, async () => solver);
  expect((await algorithm.run(graph, { certificate: true })).certificate).toBe("own");
  expect(lowerBound).not.toHaveBeenCalled();
});

test("one that needs a price says how to give it, without being loaded", () => {
  const load = vi.fn();
  const algorithm = defineAlgorithm({ ...about, serves: { severalIntervals: true, intervalCost: "only" } }, load);
  for (const options of [{}, { intervalCost: 1, intervalsPerVertex: 2 }]) {
    expect(algorithm.refusal(graph, options)).toMatch(/^mine .* an interval cost, which may be "auto", and no limit/);
  }
  expect(algorithm.refusal(graph, { intervalCost: "auto" })).toBeUndefined();
  expect(load).not.toHaveBeenCalled();
});

test.each(["top", "json", "max-depth", "noCycles"])("an own option cannot be called %s", (name) => {
  const ownOptions = { [name]: { summary: "" } };
  expect(() => defineAlgorithm({ ...about, ownOptions }, () => search)).toThrow(`mine cannot call an option "${name}"`);
});
