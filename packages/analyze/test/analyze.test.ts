import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { events } from "@tc/events";
import { readTemporalGraph } from "@tc/io";
import { search } from "@tc/search";
import { bruteForce, checkCover, randomRows } from "@tc/testing";
import { MultiGraph } from "graphology";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { algorithms, defineAlgorithm } from "../src/algorithms/index.js";
import { analysisOf, analyze, readLog } from "../src/index.js";
import { analyzeFile } from "../src/node/index.js";

vi.mock("@tc/events", { spy: true });
vi.setConfig({ testTimeout: 60_000 });

/** In minutes: a hub's half hour, and a day later ten minutes of another. */
const ROWS = [
  ...[0, 5, 10, 15, 20, 25, 30].map((time, i) => [`fan${i}`, "hub", time]),
  ...[1440, 1445, 1450].map((time, i) => [`fan${i}`, "host", time]),
];
const CSV = `source,target,time\n${ROWS.map((row) => `${row}\n`).join("")}`;
const HOURLY = { timeUnit: "m", intervalCost: "1h", threads: 1 };
const EVENTS = [
  { vertex: "hub", start: 0, end: 30, interactions: 7 },
  { vertex: "host", start: 1440, end: 1450, interactions: 3 },
];

function graphOf(attribute = "time") {
  const graph = new MultiGraph();
  for (const [u, v, time] of ROWS) graph.mergeEdge(u, v, { [attribute]: time });
  return graph;
}

describe("analyze", () => {
  test.each([
    ["an array", () => ROWS],
    ["a graphology graph", graphOf],
    ["text", () => CSV],
    ["bytes", () => new TextEncoder().encode(CSV)],
    ["an ArrayBuffer", () => new TextEncoder().encode(CSV).buffer],
    ["a Blob", () => new Blob([CSV])],
    ["a stream", () => new Blob([CSV]).stream()],
  ])("finds the events of %s, at a price that is a duration", async (_, input) => {
    const { events, solution } = await analyze(input(), HOURLY);
    expect(events).toMatchObject(EVENTS);
    expect(solution.cost).toBe(bruteForce(ROWS, { intervalCost: 60 }));
  });

  test("takes a log that has been read, or an analysis, with the unit of its times", async () => {
    const options = { timeUnit: "m" };
    for (const log of [readLog(ROWS, options), readTemporalGraph(CSV, options), analyze(CSV, options)]) {
      expect((await analyze(await log, { intervalCost: "1h" })).solution.intervalCost).toBe(60);
    }
  });

  test("measures dates in seconds, and shows them in the zone that was asked for", async () => {
    const rows = ROWS.map(([u, v, minutes]) => [u, v, new Date(Date.UTC(2025, 2, 3, 22, minutes))]);
    const { solution, text, notes } = await analyze(rows, { intervalCost: "1h", timeZone: "Asia/Tokyo" });
    expect([solution.intervalCost, notes]).toEqual([3600, []]);
    expect(await text("timeline.svg")).toContain("Tue 4 Mar 2025, 07:00");
  });

  test.each([
    ["Unix milliseconds", (minutes) => 1.7e12 + 60_000 * minutes, {}],
    ["Unix nanoseconds", (minutes) => 1_700_000_000_000_000_001n + 60_000_000_000n * BigInt(minutes), {}],
    ["minutes from an origin", Number, { timeUnit: "m", timeOrigin: "2025-03-04 07:00", timeZone: "Asia/Tokyo" }],
  ])("gives an array of %s the price and the picture of its file", async (_, timeOf, more) => {
    const rows = ROWS.map(([u, v, minutes]) => [u, v, timeOf(minutes)]);
    const options = { ...more, intervalCost: "1h", title: "", threads: 1 };
    const [array, file] = [await analyze(rows, options), await analyze(`u,v,time\n${rows.join("\n")}`, options)];
    expect(array.events.map(({ interactions }) => interactions)).toEqual([7, 3]);
    expect(await array.text("timeline.svg")).toBe(await file.text("timeline.svg"));
    expect(await array.text("timeline.svg")).toMatch(/Tue 14 Nov 2023, 22:13|Tue 4 Mar 2025, 07:00/);
  });

  test.each([
    [20240306, 20240307],
    [240306, 241399],
    [20240306, 20241399],
    [1.25, 1e25],
    [-1e300, 1e300],
    [-5, 1e-9],
  ])("times of %d and %d in an array stay plain numbers", async (...times) => {
    const { clock } = await readLog(times.map((time) => ["a", "b", time]));
    expect(clock).toEqual({ unixTime: false });
  });

  test("joins the spellings of a vertex, from a Map or a table", async () => {
    for (const aliases of [new Map([["host", "hub"]]), "alias,name\nhost,hub\n"]) {
      const { events } = await analyze(CSV, { ...HOURLY, aliases });
      expect(events.map(({ vertex }) => vertex)).toEqual(["hub", "hub"]);
    }
  });

  test("takes the libraries' spellings, and lays given labels over a graph's own", async () => {
    const graph = graphOf("at");
    graph.replaceNodeAttributes("hub", { name: "The hub", group: "old" });
    const vertices = new Map([["hub", { group: "new" }]]);
    const options = { getEdgeTime: "at", getNodeLabel: "name", intervalsPerVertex: 1, maxRows: 2, vertices };
    const { events, solution, text } = await analyze(graph, { ...HOURLY, ...options });
    expect(events[0]).toMatchObject({ label: "The hub", group: "new" });
    expect(solution.intervalsPerVertex).toBe(1);
    expect(await text("timeline.svg")).toContain("2 of 9 vertices");
  });

  test("ranks the events once, and only when they are asked for", async () => {
    const analysis = await analyze(ROWS, { ...HOURLY, top: 1 });
    vi.mocked(events).mockClear();
    await (await analyze(analysis, { threads: 1 })).text("result.json");
    expect(vi.mocked(events).mock.calls.filter(([graph]) => graph.size > 0)).toEqual([]);
    expect(analysis.events).toMatchObject(EVENTS.slice(0, 1));
    expect(analysis.events).toBe(analysis.events);
  });

  test.each(algorithms)("runs $name by its name, at a price if it serves one", async ({ name, serves }) => {
    const { solution } = await analyze(ROWS, { algorithm: name });
    expect([solution.algorithm, solution.intervalCost > 0]).toEqual([name, Boolean(serves.intervalCost)]);
    checkCover(ROWS, solution.timeline, solution.intervalsPerVertex);
  });

  test("runs a caller's algorithm with its own options, and checks their kinds", async () => {
    const solver = vi.fn(search);
    const ownOptions = { depth: { summary: "", value: "number" }, rule: { summary: "", value: ["a", "b"] } };
    const algorithm = defineAlgorithm({ name: "mine", summary: "", ownOptions }, () => solver);
    await analyze(ROWS, { algorithm, depth: 3, rule: "b" });
    expect(solver.mock.calls[0][1]).toMatchObject({ depth: 3, rule: "b" });
    await expect(analyze(ROWS, { algorithm, rule: "c" })).rejects.toThrow('rule of mine must be one of a, b, not "c"');
    await expect(analyze(ROWS, { depth: 3 })).rejects.toThrow('no option "depth" for the algorithm auto');
  });

  test("an abort while solving gives the best so far, and one while reading rejects", async () => {
    const rows = randomRows({ vertices: 50, rows: 2000, times: 1000 });
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => controller.abort(), timeLimit: 1000, threads: 1 };
    const { solution, history } = await analyze(rows, options);
    expect(solution.stopReason).toBe("aborted");
    expect(checkCover(rows, solution.timeline, Infinity, solution.intervalCost)).toBe(history.at(-1).span);
    await expect(analyze(CSV, options)).rejects.toThrow(/abort/);
  });

  test("starts from yesterday's analysis, in any form", async () => {
    const { solution, text } = await analyze(ROWS.slice(0, 7), HOURLY);
    for (const start of [solution, solution.timeline, await text("result.csv")]) {
      const today = await analyze(ROWS, { ...HOURLY, start });
      expect(today.events).toMatchObject(EVENTS);
      expect(today.notes).toContain("The starting timeline was completed: 3 interactions were not covered.");
    }
  });

  test.each([
    [{ intervalCost: "1h" }, "times were taken as seconds"],
    [{ timeZone: "Asia/Tokyo" }, "--time-zone has no effect"],
    [{ algorithm: "inner", seed: 2 }, "seed has no effect on inner"],
    [{ algorithm: "search", threads: 2 }, "threads has no effect on search"],
    [{ effort: 2, timeLimit: 1 }, "effort has no effect with a time limit"],
  ])("%j gets a note", async (options, note) => {
    const heard = [];
    const { notes } = await analyze(ROWS, { ...options, onNote: (each) => heard.push(each) });
    expect([notes, heard]).toEqual([[expect.stringContaining(note)], notes]);
  });

  test.each([
    [{ "interval-cost": 1 }, "Did you mean intervalCost?"],
    [{ output: "x.svg" }, "Call text or save"],
    [{ intervals: 1, intervalsPerVertex: 2 }, "are one option"],
    [{ intervalCost: "soon" }, "or auto"],
    [{ algorithm: "lp-approx" }, "pass what defineAlgorithm gives"],
    [{ algorithm: search }, "pass what defineAlgorithm gives"],
    [{ algorithm: "inner", intervalCost: "5m" }, "inner does not serve an interval cost"],
    [{ algorithm: "inner", start: new Map() }, "inner cannot start from a timeline"],
    [{ order: "size" }, "order must be one of"],
    [{ rows: 0 }, "rows must be a whole number"],
    [{ width: 10 }, "width must be 320"],
    [{ getEdgeTime: "at" }, "is for a graphology graph"],
  ])("%j is refused before the log is read", async (options, cause) => {
    await expect(analyzeFile("absent.csv", options)).rejects.toThrow(cause);
  });

  test("an option that a log's form cannot serve is refused by name, and so is a path", async () => {
    await expect(analyze(ROWS, { from: 5 })).rejects.toThrow("The option from is for a file's contents");
    await expect(analyze(graphOf(), { resolution: 5 })).rejects.toThrow("The option resolution is for a file's");
    await expect(analyze(await readLog(CSV), { timeUnit: "m" })).rejects.toThrow("timeUnit cannot change a log");
    await expect(analyze("logs/calls.csv")).rejects.toThrow("use @tc/analyze/node");
    await expect(analyze(undefined)).rejects.toThrow("Expected a graphology graph");
  });
});

test("a faulty result is described as it is, without its claims", async () => {
  const result = { timeline: { hub: [[0, 30]] }, lowerBound: 30, optimal: true };
  const { events, faults, solution, list } = await analysisOf(ROWS, result);
  expect(events).toMatchObject(EVENTS.slice(0, 1));
  expect([faults, solution.optimal]).toEqual([[expect.stringContaining("3 interactions are not")], undefined]);
  expect(list().uncovered).toBe(3);
});

test("analyzeFile reads its tables and its start from paths, and saves by a file's name", async () => {
  const folder = mkdtempSync(join(tmpdir(), "tcover-analyze-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const at = (name) => join(folder, name);
  const files = { "log.csv": CSV, "people.csv": "id,label\nhub,Ana\n", "old.csv": "vertex,start,end\nhub,0,30\n" };
  for (const [name, text] of Object.entries(files)) writeFileSync(at(name), text);
  const options = { ...HOURLY, vertices: at("people.csv"), start: at("old.csv") };
  const { events, save } = await analyzeFile(pathToFileURL(at("log.csv")), options);
  expect(events).toMatchObject([{ ...EVENTS[0], label: "Ana" }, EVENTS[1]]);

  const saved = (name, own?) => save(at(name), own).then(() => readFileSync(at(name), "utf8"));
  expect(JSON.parse(await saved("a-events.json", { top: 1 })).events).toMatchObject(EVENTS.slice(0, 1));
  expect(JSON.parse(await saved("a-result.json")).cost).toBe(160);
  expect(await saved("a.csv", { format: "result.csv" })).toContain("hub,0,30");
  expect(await saved("a.SVG")).toContain("<title>log.csv</title>");
  await expect(saved("a.png")).rejects.toThrow("the name chooses the format");
  await expect(saved("certificate.json")).rejects.toThrow("auto gave no certificate");
});
