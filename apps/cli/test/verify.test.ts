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

  test.each([
    [{ timeline: entries({ ana: [[1, 4]] }) }, /neither "ana" nor "bo" is active at 9/],
    [{ timeline: entries({ ana: [1, 9].map((time) => [time, time]), bo: [[4, 7]] }) }, /"ana" has 2 intervals/],
    [{ span: 2 }, /span as 2, but its timeline's is 3/],
    [{ maxSpan: 4 }, /maxSpan as 4/],
    [{ lowerBound: 4 }, /lowerBound, 4, is above/],
    [{ lowerBound: 2 }, /says that it is optimal/],
    [{ lowerBound: 2, optimal: false }, /gap as 0/],
  ])("finds the fault in %j", async (change, message) => {
    expect(await verify(change)).toMatchObject({ code: 1, stdout: expect.stringMatching(message) });
  });

  test("rejects a raised certificate, with the reason", async () => {
    const { code, stdout } = await verify({}, { ...CERTIFICATE, lowerBound: 4 });
    expect({ code, stdout }).toEqual({ code: 1, stdout: expect.stringContaining("rows add up to 3") });
  });

  test("says when the result claims more than its certificate proves", async () => {
    const { code, stdout } = await verify({}, { ...CERTIFICATE, lowerBound: 2 });
    expect({ code, stdout }).toEqual({ code: 0, stdout: expect.stringMatching(/33\.34%[\s\S]*3, is not checked/) });
  });

  test("allows a span that was added up in floating point", async () => {
    const log = csv([0.1, 0.3].map((time) => ["ana", "ana", time]));
    const result = { version: 1, span: 0.3 - 0.1, timeline: entries({ ana: [[0.1, 0.3]] }) };
    expect((await sandbox({ "log.csv": log, "r.json": result }).tcover("verify log.csv r.json")).code).toBe(0);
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
