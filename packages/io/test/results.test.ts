import { spellTime, temporalGraph } from "@tc/model";
import { CoverBuilder, exactTime, formatDecimal, solution } from "@tc/model/internal";
import fc from "fast-check";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { certificateJson, parseCertificate, parseResult, resultCsv, resultGexf, resultJson } from "../src/index.js";
import { listed, read } from "./helpers.js";

const text = (chunks) => [...chunks].join("");
const exact = (timeline) =>
  [...timeline].map(([vertex, intervals]) => [
    vertex,
    intervals.map((ends) => ends.map((time) => formatDecimal(exactTime(time)))),
  ]);

/** Every vertex is active from its first interaction to its last. */
function lifetimes(graph) {
  const { offsets, times, order } = graph;
  const starts = Float64Array.from({ length: order }, (_, v) => times[offsets[v]]);
  const ends = Float64Array.from({ length: order }, (_, v) => times[offsets[v + 1] - 1]);
  const cover = new CoverBuilder(starts.length);
  for (let v = 0; v < starts.length; v++) cover.add(v, starts[v], ends[v]);
  return solution(graph, cover.build(), {
    algorithm: "test",
    objective: "sum",
    intervalsPerVertex: 1,
    seed: 1,
  });
}

const piece = fc.constantFrom(..."'=+-@\"\\,; \t\n\r#<&a1é\x1b\x00\x9b\u202e\ufeff", "u001b", "\\u005c", "NA", "😀");
const names = fc.string({ unit: piece, minLength: 1, maxLength: 5 });
const TIMES = [
  fc.integer(),
  fc.integer().map((n) => n / 1000),
  fc.integer({ min: 20240101, max: 20240128 }),
  fc.bigInt(-(10n ** 25n), 10n ** 25n),
  fc.double({ min: 1e-3, max: 1e3, noNaN: true }),
  fc.date({ min: new Date("1000-01-01"), max: new Date("9999-01-01"), noInvalidDate: true }),
  fc.integer({ min: 1e8, max: 999_999_999 }).map((n) => `2024-03-06T09:30:00.${n}Z`),
];
const graphsOf = (name) =>
  fc
    .oneof(...TIMES.map((time) => fc.array(fc.tuple(name, name, time), { maxLength: 5 })))
    .map((rows) => temporalGraph(rows));

describe("round trips", () => {
  test("JSON and CSV give back the same names and exact times, and hold no control character", async () => {
    const property = fc.asyncProperty(graphsOf(names), async (graph) => {
      const result = lifetimes(graph);
      for (const written of [text(resultJson(result)), text(resultCsv(result))]) {
        expect(written).not.toMatch(/(?![\t\n])\p{Cc}|\u202e/u);
        expect(exact((await parseResult(Buffer.from(written))).timeline)).toEqual(exact(result.timeline));
        expect(exact((await parseResult(written, { graph })).timeline)).toEqual(exact(result.timeline));
      }
      expect((await parseResult(text(resultJson(result)))).claims).toMatchObject({
        ...result.exact,
        ...result.input,
        intervalsPerVertex: 1,
      });
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test("GEXF gives back the graph", async () => {
    const property = fc.asyncProperty(
      graphsOf(names.filter((name) => !name.includes("\0") && !name.includes("\x1b"))),
      async (graph) => {
        const options = graph.scale.kind === "date" ? {} : { timeUnit: "s" };
        const gexf = text(resultGexf(graph, lifetimes(graph)));
        fc.pre(!gexf.includes("count from"));
        expect(await read(gexf, options)).toEqual(listed(graph));
      },
    );
    await fc.assert(property, { seed: 1 });
  });

  test("a certificate keeps digits that a double would lose", async () => {
    const certificate = {
      version: 1,
      lowerBound: 3,
      rows: [{ weight: 1.5, misses: 1, windows: [["ana", "1700000000000000001", 4]] }],
    };
    expect(await parseCertificate(text(certificateJson(certificate)))).toEqual(certificate);
    expect(await parseCertificate(JSON.stringify(certificate).replace(/"(\d+)"/, "$1"))).toEqual(certificate);
    await expect(parseCertificate('{"version":1,"lowerBound":0,"rows":[{"weight":1}]}')).rejects.toThrow(/row 1/);
  });
});

describe("what is written", () => {
  const graph = temporalGraph([
    ["=1+1", "-5", 1],
    ["=1+1", "a&b\x1b", 4],
  ]);
  const result = lifetimes(graph);

  test("JSON is the version-1 result", () => {
    expect(JSON.parse(text(resultJson(result, { span: 0, file: "x" })))).toEqual({
      ...{ version: 1, algorithm: "test", objective: "sum", intervalsPerVertex: 1, seed: 1, file: "x" },
      ...{ span: 3, maxSpan: 3, lowerBound: 0, gap: 1, optimal: false, stopReason: "finished" },
      input: { vertices: 3, interactions: 2 },
      timeline: [
        { vertex: "=1+1", intervals: [[1, 4]] },
        { vertex: "-5", intervals: [[1, 1]] },
        { vertex: "a&b\x1b", intervals: [[4, 4]] },
      ],
    });
  });

  test("in CSV a formula stays text, and an idle vertex has a row", () => {
    const timeline = new Map([...result.timeline, ["idle, too", []]]);
    expect(Papa.parse(text(resultCsv({ timeline })).trim()).data).toEqual([
      ["vertex", "start", "end"],
      ["'=1+1", "1", "4"],
      ["-5", "1", "1"],
      ["'a&b\\u001b", "4", "4"],
      ["idle, too", "", ""],
    ]);
  });

  test("in GEXF activity is a dynamic attribute, and nodes have no lifetime", async () => {
    const gexf = text(resultGexf(graph, result));
    expect(gexf).toContain(
      '<node id="=1+1" label="=1+1"><attvalues><attvalue for="span" value="3" start="1" end="4"/><attvalue for="active" value="true" start="1" end="4"/>',
    );
    expect(await read(gexf)).toEqual(["-5|=1+1|1", "=1+1|a&b\\u001b|4"]);
  });
});

describe("another program's result", () => {
  const spelled = async (source, options) =>
    [...(await parseResult(source, options)).timeline].map(([vertex, intervals]) => [
      vertex,
      intervals.flat().map(spellTime),
    ]);

  test.each([
    "vertex,start,end\nana,1,4\nbo,,\nana,6,6.5\n",
    "ana,1,4\nbo,,\nana,6,6.5",
    ",End,Node,Start,span\r\n0,4.0,ana,1.0,3\r\n1,,bo,,0\r\n2,6.5,ana,6.0,0.5\r\n",
    '"","vertex","start","end"\n"1","ana",1,4\n"2","bo",NA,NA\n"3","ana",6,6.5\n',
    "who;from;to\nana;1;4\nbo;;\nana;6;6,5\n",
    "sep=;\r\nvertex;start;end\r\nana;1;4\r\nbo;;\r\nana;6;6,5\r\n",
    "# Exported: today\n\nTimeline,,\nvertex,start,end\nana,1,4\nbo,,\nana,6,6.5\n",
    "ana 1 4\nbo\nana 6 6.5\n",
    '{"timeline":{"ana":[[1,4],[6,"6.5"]],"bo":[]}}',
  ])("%j", async (source) => {
    expect(await spelled(source)).toEqual([
      ["ana", [1, 4, 6, 6.5]],
      ["bo", []],
    ]);
  });

  test("may have dates as a spreadsheet saves them", async () => {
    expect(await spelled("vertex,start,end\nana,01/02/2024 10:00,13/02/2024\n", { timeZone: "+01:00" })).toEqual([
      ["ana", ["2024-02-01T09:00:00.000Z", "2024-02-12T23:00:00.000Z"]],
    ]);
  });

  test.each([
    ['ana,"1,250",4', "comma", [1.25, 4]],
    ["ana;1,250;4", "comma", [1.25, 4]],
    ["ana;980;1.250", "comma", [980, 1250]],
    ["ana;1.5;1.750", "comma", [1.5, 1.75]],
    ["vertex,start,end\nana,1.125,4", "comma", [1.125, 4]],
    ['{"timeline":{"ana":[[1.125,4]]}}', "comma", [1.125, 4]],
    ["ana;980;1,250", "point", [980, 1250]],
  ])("%j is read beside a log with a decimal %s", async (source, decimalMark, times) => {
    expect(await spelled(source, { decimalMark })).toEqual([["ana", times]]);
  });

  test("may have a name that really begins with an apostrophe", async () => {
    expect(await spelled("'=x,1,1", { graph: temporalGraph([["'=x", "b", 1]]) })).toEqual([["'=x", [1, 1]]]);
  });

  test.each([
    ["vertex,start,end\nana,1,4\nbo,2,\n", /line 3.*lacks/],
    ["vertex,start,end\nana,1,soon\n", /line 2.*"soon"/],
    ["Title\r\nvertex,start,end\r\nana,1,soon\r\n", /line 3.*"soon"/],
    ["ana,1,4,5\n", /more cells/],
    ["source,target,time\nana,bo,1\n", /vertex, start and end/],
    ['{"version":3,"timeline":[]}', /version 3/],
    ['{"version":2,"timeline":[]}', /needs an "intervalCost"/],
    ['{"version":2,"intervalCost":-1,"timeline":[]}', /"intervalCost" must be a number, 0 or more/],
    ['{"version":2,"intervalCost":1,"cost":[],"timeline":[]}', /"cost" must be a number/],
    ['{"version":1}', /no "timeline"/],
    ['{"timeline":[{"vertex":"a","intervals":[1,2]}]}', /entry 1/],
    ['{"span":"short","timeline":[]}', /"span" must be a number/],
    ['{"timeline":[', /not valid JSON/],
    ["", /empty/],
  ])("%j is refused", async (source, cause) => {
    await expect(parseResult(source)).rejects.toMatchObject({
      name: "InputError",
      message: expect.stringMatching(cause),
    });
  });
});
