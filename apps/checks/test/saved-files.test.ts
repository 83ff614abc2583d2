import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { run } from "../src/run.js";
import { root } from "../src/workspace.js";

const fixtures = join(root, "apps/checks/test/fixtures");
const tcover = async (...args) =>
  JSON.parse(await run("node", [join(root, "apps/cli/bin/tcover.js"), ...args], fixtures));

// Version 0.1.0 wrote these files. Never write them anew: users keep such files, and they must stay readable.
test.each(["result.json", "result.csv"])(
  "a saved version-1 %s and certificate verify",
  { timeout: 60_000 },
  async (name) => {
    const verdict = await tcover("verify", "log.csv", name, "--certificate", "certificate.json", "--json");
    expect(verdict).toMatchObject({ valid: true, span: 21603, certificate: { valid: true, lowerBound: 21603 } });
  },
);

test("a new result still has every field of version 1", { timeout: 60_000 }, async () => {
  const { default: saved } = await import("./fixtures/result.json");
  const result = await tcover("solve", "log.csv", "--json");
  for (const [field, value] of Object.entries(saved)) expect(typeof result[field], field).toBe(typeof value);
  expect(result).toMatchObject({ version: 1, input: saved.input, span: saved.span });
  expect(result.timeline.find(({ intervals }) => intervals.length > 0)).toMatchObject({
    vertex: expect.any(String),
    intervals: [[expect.stringMatching(/^2024-.*Z$/), expect.stringMatching(/^2024-.*Z$/)]],
  });
});

const saved = (name) => readFileSync(join(fixtures, name), "utf8");

test("a saved version-2 result and certificate verify", { timeout: 60_000 }, async () => {
  const verdict = await tcover("verify", "log.csv", "result-2.json", "--certificate", "certificate-2.json", "--json");
  expect(verdict).toMatchObject({ valid: true, cost: 43201.5, certificate: { valid: true, lowerBound: 43201.5 } });
});

test("a new result at a price still has every field of version 2", { timeout: 60_000 }, async () => {
  const { timeline, span, maxSpan, ...same } = JSON.parse(saved("result-2.json"));
  const free = { timeline: expect.any(Array), span: expect.any(Number), maxSpan: expect.any(Number) };
  expect(await tcover("solve", "log.csv", "--interval-cost", "90m", "--json")).toMatchObject({ ...same, ...free });
});

test("the events of a saved result are written as they were", { timeout: 60_000 }, async () => {
  const folder = mkdtempSync(join(tmpdir(), "tcover-saved-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = ["-o", join(folder, "events.csv"), "--explain", join(folder, "explained.csv")];
  const list = await tcover("events", "log.csv", "result-2.json", "--json", ...files);
  expect(list).toMatchObject(JSON.parse(saved("events.json")));
  for (const name of ["events.csv", "explained.csv"])
    expect(readFileSync(join(folder, name), "utf8")).toBe(saved(name));
});

test("stories are still written with every field and column of version 1", { timeout: 60_000 }, async () => {
  const folder = mkdtempSync(join(tmpdir(), "tcover-saved-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = ["-o", join(folder, "stories.csv"), "--explain", join(folder, "records.csv")];
  const list = await tcover("stories", "story-log.csv", "--top", "1", "--json", ...files);
  // A better method may score a story otherwise, and find another price.
  const { stories, version } = JSON.parse(saved("stories.json"));
  const free = { expected: expect.any(Number), surprise: expect.any(Number), events: expect.any(Array) };
  expect(list).toMatchObject({
    version,
    intervalCost: expect.any(Number),
    gap: 0,
    stories: [{ ...stories[0], ...free }],
  });
  const written = (name) => readFileSync(join(folder, name), "utf8");
  expect(written("stories.csv").split("\n")[0]).toBe(saved("stories.csv").split("\n")[0]);
  expect(written("records.csv")).toBe(saved("records.csv"));
});
