import { bruteForce, checkCover } from "@tc/testing";
import { expect, test } from "vitest";
import { csv, ROWS, sandbox, timelineOf } from "./tcover.js";

test("help lists the commands, with examples", async () => {
  const { code, stdout } = await sandbox().tcover("--help");
  expect(code).toBe(0);
  expect(stdout).toMatch(/solve[\s\S]*verify[\s\S]*Examples:/);
});

test("info counts, after the reading options", async () => {
  const { tcover } = sandbox({ "log.csv": csv([...ROWS, ["bo", "ana", 0], ["cy", "cy", 5]]) });
  const info = JSON.parse((await tcover("info log.csv --json --self-loops drop --to 100")).stdout);
  expect(info).toMatchObject({
    vertices: 3,
    interactions: 11,
    pairs: 3,
    lastTime: 100,
    globalDegree: 8,
    oneEdge: true,
  });
  expect(info.reading).toMatchObject({ repeated: 1, droppedSelfLoops: 1, outOfRange: 1 });
  expect((await tcover("info log.csv")).stdout).toMatch(/Interactions +13\nSelf-loops +1\n/);
});

test("sweep gives the span for each count of intervals", async () => {
  const { tcover } = sandbox();
  const spans = [1, 2, 3].map((intervalsPerVertex) => bruteForce(ROWS, { intervalsPerVertex }));
  const rows = JSON.parse((await tcover("sweep log.csv --intervals 3,1-2 --json")).stdout);
  expect(rows.map(({ span }) => span)).toEqual(spans);
  expect((await tcover("sweep log.csv --intervals 2")).stdout).toMatch(
    RegExp(`\n1 +${spans[0]} .*\n2 +${spans[1]} .*\n$`),
  );
});

test("kernel keeps the optimum, and knows a span that is too small", async () => {
  const rows = [...ROWS, ["cy", "leaf", 200]];
  const { tcover } = sandbox({ "log.csv": csv(rows) });
  const kernel = JSON.parse((await tcover("kernel log.csv --json")).stdout);
  expect(kernel).toMatchObject({ vertices: 3, interactions: 12, exceedsSpan: false });
  expect(bruteForce(kernel.edges)).toBe(bruteForce(rows));
  expect((await tcover("kernel log.csv --span 0")).stdout).toContain("more than 0");
});

test("kernel names a timestamp that has two interactions", async () => {
  const { code, stderr } = await sandbox({ "log.csv": csv([...ROWS, ["x", "y", 49]]) }).tcover("kernel log.csv");
  expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringContaining("49") });
});

test("generate repeats itself, and its truth covers its log", async () => {
  const { tcover, read } = sandbox();
  const line = "generate --vertices 10 --intervals 2 --interactions 400 --length 50 --seed 3";
  await tcover(`${line} -o p.csv --truth t.json`);
  expect((await tcover(line)).stdout).toBe(read("p.csv"));
  const rows = read("p.csv")
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split(","));
  expect(rows).toHaveLength(400);
  expect(checkCover(rows, timelineOf(JSON.parse(read("t.json"))), 2)).toBe(1000);
  expect((await tcover("verify p.csv t.json")).code).toBe(0);
});

test("generate plants bursts, with a truth that verifies", async () => {
  const { tcover, read } = sandbox();
  await tcover(
    "generate --kind bursts --vertices 8 --shortest 5 --longest 5 --spacing 7 --regular -o b.csv --truth t.json",
  );
  const intervals = [...timelineOf(JSON.parse(read("t.json"))).values()].flat();
  expect(new Set(intervals.map(([start, end]) => end - start))).toEqual(new Set([28]));
  expect((await tcover("verify b.csv t.json")).code).toBe(0);
});

test("plot draws a saved result, and says when it is no cover", async () => {
  const result = { version: 1, timeline: [{ vertex: "ana", intervals: [[0, 50]] }] };
  const { tcover, read } = sandbox({ "r.json": result });
  const { code, stderr } = await tcover("plot log.csv r.json -o r.svg --width 500");
  expect({ code, stderr }).toEqual({ code: 0, stderr: expect.stringContaining("not covered") });
  expect(read("r.svg")).toMatch(/<svg[^>]*width="500"[\s\S]*ana/);
});

test("export writes both models", async () => {
  const { tcover, read } = sandbox();
  expect((await tcover("export log.csv -o m.lp -o m.wcnf")).code).toBe(0);
  expect(read("m.lp")).toMatch(/subject to/i);
  expect(read("m.wcnf")).toMatch(/^-?\w+( -?\d+)+ 0$/m);
});
