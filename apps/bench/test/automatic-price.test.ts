import { bursts, scoreBursts } from "@tc/generate";
import { algorithmNamed } from "@tc/registry";
import { expect, test } from "vitest";

test.each([
  { noise: 0.03, spacing: 1000, least: 0.95 },
  { noise: 0.1, spacing: 1, regular: true, least: 0.9 },
])("the automatic price finds planted bursts: %o", { timeout: 60_000 }, async ({ least, ...shape }) => {
  const { graph, truth } = bursts({ vertices: 15, longest: 50, activity: 0.005, ...shape });
  const { timeline } = await algorithmNamed("search").run(graph, { intervalCost: "auto" });
  expect(scoreBursts(timeline, truth).share).toBeGreaterThanOrEqual(least);
});
