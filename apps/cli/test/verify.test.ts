import { describe, expect, test } from "vitest";
import { csv, sandbox } from "./tcover.js";

const PAIR = csv([1, 4, 9].map((time) => ["ana", "bo", time]));
const entries = (timeline) => Object.entries(timeline).map(([vertex, intervals]) => ({ vertex, intervals }));
const RESULT = {
  ...{ version: 1, objective: "sum", intervalsPerVertex: 1, span: 3, maxSpan: 3, lowerBound: 3, gap: 0, optimal: true },
  timeline: entries({ ana: [[1, 4]], bo: [[9, 9]] }),
};
const CERTIFICATE = {
  version: 1,
  lowerBound: 3,
  rows: [1, 4, 9].map((time) => ({ weight: 3, misses: 1, windows: ["ana", "bo"].map((name) => [name, time, time]) })),
};

function verify(result, certificate = CERTIFICATE) {
  const files = { "log.csv": PAIR, "r.json": { ...RESULT, ...result }, "c.json": certificate };
  return sandbox(files).tcover("verify log.csv r.json --certificate c.json");
}

describe("verify", () => {
  test("accepts a true result and certificate", async () => {
    expect(await verify({})).toMatchObject({ code: 0, stdout: expect.stringMatching(/^Valid[\s\S]*is optimal/) });
  });

  test("says how to check a result that took a list of names for one", async () => {
    const { tcover } = sandbox({ "log.csv": csv([1, 4].map((time) => ["ana", "bo;cy", time])) });
    await tcover("solve log.csv --split none -o r.json");
    expect(await tcover("verify log.csv r.json")).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("--split none"),
    });
    expect((await tcover("verify log.csv r.json --split none")).code).toBe(0);
  });

  test.each([
    [{ timeline: entries({ ana: [[1, 4]] }) }, /neither "ana" nor "bo" is active at 9/],
    [{ span: 2 }, /span as 2, but its timeline's is 3/],
  ])("finds the fault in %j", async (change, message) => {
    expect(await verify(change)).toMatchObject({ code: 1, stdout: expect.stringMatching(message) });
  });

  test("rejects a raised certificate, with the reason", async () => {
    const { code, stdout } = await verify({}, { ...CERTIFICATE, lowerBound: 4 });
    expect({ code, stdout }).toEqual({ code: 1, stdout: expect.stringContaining("rows add up to 3") });
  });

  test("says when the result claims more than its certificate proves", async () => {
    const { code, stdout } = await verify({}, { ...CERTIFICATE, lowerBound: 2 });
    expect({ code, stdout }).toEqual({
      code: 0,
      stdout: expect.stringMatching(/at most 50% above the optimum[\s\S]*3, is not checked/),
    });
  });

  test("names a claim to be optimal that nothing proves", async () => {
    const result = { optimal: true, gap: 0, solver: "mine", timeline: { ana: [[1, 9]] } };
    const { code, stdout } = await sandbox({ "log.csv": PAIR, "r.json": result }).tcover("verify log.csv r.json");
    expect(code).toBe(0);
    expect(stdout).toMatch(/Taken as given +solver[\s\S]*claim to be optimal, with a gap of 0, is not checked/);
  });

  test("reads a CSV result with the log's decimal comma", async () => {
    const files = { "log.csv": "u;v;time\na;b;1\na;b;1,250\n", "r.csv": "vertex;start;end\na;1;1,250\n" };
    const { stdout } = await sandbox(files).tcover("verify log.csv r.csv --decimal-mark comma --json");
    expect(JSON.parse(stdout)).toMatchObject({ valid: true, span: 0.25 });
  });

  test("holds a CSV result to the limit of its version-2 certificate", async () => {
    const certificate = { version: 2, intervalsPerVertex: 3, intervalCost: 0, lowerBound: 0, rows: [] };
    const { tcover } = sandbox({ "log.csv": PAIR, "r.csv": "ana,1,1\nana,4,4\nbo,9,9\n", "c.json": certificate });
    expect((await tcover("verify log.csv r.csv --certificate c.json")).stdout).toMatch(/up to 3 [\s\S]*is optimal/);
  });

  test("takes the price of a CSV result as a duration", async () => {
    const rows = CERTIFICATE.rows.map((row) => ({ ...row, weight: 0.5 }));
    const certificate = { version: 2, intervalsPerVertex: null, intervalCost: 0.5, lowerBound: 1.5, rows };
    const { tcover } = sandbox({ "log.csv": PAIR, "r.csv": "ana,1,1\nana,4,4\nbo,9,9\n", "c.json": certificate });
    const line = "verify log.csv r.csv --certificate c.json --time-unit h";
    const [priced, unpriced] = await Promise.all([tcover(`${line} --interval-cost 30m`), tcover(line)]);
    expect(priced).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/any number[\s\S]*Cost +1.5 hours\n.*is optimal/),
    });
    expect(unpriced).toMatchObject({ code: 1, stdout: expect.stringContaining("pass --interval-cost") });
  });

  test("reads CSV back, with as many intervals as it has unless told", async () => {
    const { tcover } = sandbox();
    await tcover("solve log.csv --algorithm inner --intervals 2 -o r.csv");
    const verdict = JSON.parse((await tcover("verify log.csv r.csv --json")).stdout);
    expect(verdict).toMatchObject({ valid: true, intervalsPerVertex: 2 });
    expect((await tcover("verify log.csv r.csv --intervals 1")).code).toBe(1);
  });

  test("scores a result against a truth", async () => {
    const truth = { version: 1, timeline: entries({ ana: [[1, 9]], bo: [[1, 9]] }) };
    const { tcover } = sandbox({ "log.csv": PAIR, "r.json": RESULT, "t.json": truth });
    const { stdout } = await tcover("verify log.csv r.json --truth t.json");
    expect(stdout).toMatch(/Precision +1\.0000\nRecall +0\.5000\nF-measure +0\.6667/);
  });
});
