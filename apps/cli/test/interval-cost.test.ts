import { bruteForce, checkCover } from "@tc/testing";
import { expect, test } from "vitest";
import { ROWS, sandbox, timelineOf } from "./tcover.js";

test.each([
  ["--interval-cost 2.5", { intervalCost: 2.5 }],
  ["--interval-cost 1m --time-unit s --intervals 1", { intervalCost: 60, intervalsPerVertex: 1 }],
])("solve %s finds the least cost, and says what the price means", async (flags, problem) => {
  const { tcover, read } = sandbox();
  const { stdout } = await tcover(`solve log.csv ${flags} --threads 1 -o result.json`);
  const result = JSON.parse(read("result.json"));
  const { intervalCost, intervalsPerVertex = null } = problem;
  const cost = bruteForce(ROWS, problem);
  expect(result).toMatchObject({ version: 2, intervalCost, intervalsPerVertex, cost });
  expect(checkCover(ROWS, timelineOf(result), intervalsPerVertex ?? Infinity, intervalCost)).toBe(cost);
  expect(stdout).toMatch(RegExp(`^Cost .*${cost}`, "m"));
  expect(stdout).toMatch(RegExp(`^Intervals +${(cost - result.span) / intervalCost}$`, "m"));
  expect(stdout).toMatch(/two intervals of one vertex are at least (2.5|1 minute) apart/);
});

test("sweep has a row for each price, 0 and auto too", async () => {
  const rows = JSON.parse((await sandbox().tcover("sweep log.csv --interval-cost 20,0,auto --json")).stdout);
  expect(rows.map(({ intervalsPerVertex }) => intervalsPerVertex)).toEqual([null, 1, null]);
  for (const { intervalCost = 0, span, intervals, cost = span } of rows) {
    expect(cost).toBe(bruteForce(ROWS, { intervalCost }));
    expect(span + intervals * intervalCost).toBe(cost);
  }
});

test("sweep takes a lone count beside prices as their limit", async () => {
  const cost = bruteForce(ROWS, { intervalCost: 3, intervalsPerVertex: 2 });
  const { stdout } = await sandbox().tcover("sweep log.csv --interval-cost 3 --intervals 2");
  expect(stdout).toMatch(RegExp(`\n +3 +\\d+ +\\d+ +${cost} +${cost} +optimal\n$`));
});

test("export writes the price in the log's unit", async () => {
  const { tcover, read } = sandbox();
  await tcover("export log.csv --interval-cost 2h --time-unit m -o model.lp");
  expect(read("model.lp")).toContain("Intervals a vertex: any number. Interval cost: 120.");
});

test.each([
  ["solve absent.csv --interval-cost=-1", "or auto"],
  ["solve absent.csv --interval-cost 5m --algorithm inner", "inner does not serve an interval cost"],
  ["sweep absent.csv --interval-cost 1,2 --intervals 1,2", "give --intervals one number"],
])("%s is refused before the log is read", async (line, cause) => {
  expect(await sandbox().tcover(line)).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
});
