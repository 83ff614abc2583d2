import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { recordAt } from "@tc/model";
import fc from "fast-check";
import { parquetWriteBuffer, schemaFromColumnData } from "hyparquet-writer";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { readTemporalGraph } from "../src/index.js";
import { listed, refusalOf, zipOf } from "./helpers.js";

const START = Date.UTC(2024, 2, 6);
const DAY = 86_400_000;
const iso = (milliseconds) => new Date(milliseconds).toISOString();

/** How a frame holds the names of person `i`, and what they are called in the graph. */
const NAMES = {
  text: { cell: (i) => `né "${i}"`, name: (i) => `né "${i}"`, encoding: "DELTA_BYTE_ARRAY" },
  padded: { cell: (i) => `00${i}`, name: (i) => `00${i}`, encoding: "DELTA_LENGTH_BYTE_ARRAY" },
  whole: { cell: (i) => i, name: String, encoding: "DELTA_BINARY_PACKED" },
  long: { cell: (i) => 2n ** 62n + BigInt(i), name: (i) => `${2n ** 62n + BigInt(i)}`, encoding: "BYTE_STREAM_SPLIT" },
  mailbox: { cell: (i) => `P ${i} <p${i}@example.org>`, name: (i) => `p${i}@example.org`, encoding: "PLAIN" },
};
/** The same for the time of hour `t`. */
const TIMES = {
  count: { cells: (t) => ({ time: t }), time: (t) => t },
  fraction: { cells: (t) => ({ time: t + 0.25 }), time: (t) => t + 0.25 },
  moment: { cells: (t) => ({ time: new Date(START + 3_600_001 * t) }), time: (t) => iso(START + 3_600_001 * t) },
  "day and hour": {
    cells: (t) => ({ date: new Date(START + DAY * Math.floor(t / 24)), hour: t % 24 }),
    time: (t) => iso(START + 3_600_000 * t),
  },
};

const plain = (cell) => (cell instanceof Date ? cell.toISOString() : Array.isArray(cell) ? json(cell) : String(cell));
const json = (value) =>
  JSON.stringify(value, (_, inner) => (typeof inner === "bigint" ? `${inner}n` : inner)).replace(/"(\d+)n"/g, "$1");
const cellsOf = (frame) => [Object.keys(frame[0]), ...frame.map((row) => Object.values(row))];

function workbook(frame) {
  const cell = (value) =>
    typeof value === "number"
      ? `<c><v>${value}</v></c>`
      : value instanceof Date
        ? `<c s="1"><v>${value.getTime() / DAY + 25_569}</v></c>`
        : `<c t="inlineStr"><is><t>${plain(value).replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</t></is></c>`;
  return zipOf(
    {
      "xl/workbook.xml": '<workbook><sheet name="log" r:id="1"/></workbook>',
      "xl/_rels/workbook.xml.rels": '<Relationships><Relationship Id="1" Target="sheet.xml"/></Relationships>',
      "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
      "xl/sheet.xml": `<worksheet>${cellsOf(frame).map((row) => `<row>${row.map(cell).join("")}</row>`)}</worksheet>`,
    },
    0,
  );
}

function parquet(frame, encoding, options = {}) {
  const columnData = Object.keys(frame[0]).map((name) => ({
    name,
    data: frame.map((row) => row[name]),
    ...(name === "source" && { encoding }),
  }));
  // Left to itself, the writer would store a list as JSON.
  const items = columnData.map((column) => ({ ...column, data: column.data.flat() }));
  const schema = schemaFromColumnData({ columnData: items }).flatMap((element) =>
    Array.isArray(frame[0][element.name])
      ? [
          { name: element.name, converted_type: "LIST", repetition_type: "OPTIONAL", num_children: 1 },
          { name: "list", repetition_type: "REPEATED", num_children: 1 },
          { ...element, name: "element" },
        ]
      : element,
  );
  return new Uint8Array(parquetWriteBuffer({ columnData, schema, ...options }));
}

const FORMATS = {
  csv: (frame) => Papa.unparse(cellsOf(frame).map((row) => row.map(plain))),
  lines: (frame) => gzipSync(frame.map(json).join("\n")),
  array: json,
  columns: (frame) => json(Object.fromEntries(Object.keys(frame[0]).map((key) => [key, frame.map((row) => row[key])]))),
  "columns by row number": (frame) =>
    json(Object.fromEntries(Object.keys(frame[0]).map((key) => [key, { ...frame.map((row) => row[key]) }]))),
  workbook,
  parquet: (frame) => parquet(frame),
  "parquet in small groups": (frame, names) =>
    parquet(frame, names.encoding, { rowGroupSize: 7, codec: "UNCOMPRESSED" }),
};

/** A frame, and the interactions that it holds. */
function frameOf({ rows, names, times, hasLists, hasIndex, fillers }) {
  const expected = new Set();
  const frame = rows.map(([u, v, t], i) => {
    const targets = hasLists ? [v, v + 1].slice(0, 1 + (i % 2)) : [v];
    for (const w of targets) expected.add([...[names.name(u), names.name(w)].sort(), times.time(t)].join("|"));
    return {
      ...Object.fromEntries(Array.from({ length: fillers }, (_, k) => [`weight_${k}`, k])),
      source: names.cell(u),
      target: hasLists ? targets.map(names.cell) : names.cell(v),
      ...times.cells(t),
      subject: `note ${i}`,
      amount: i % 5,
      ...(hasIndex && { __index_level_0__: 3 * i }),
    };
  });
  return { frame, expected: [...expected].sort() };
}

test("a frame gives the same interactions, texts and weights in every format", async () => {
  const frames = fc.record({
    rows: fc.array(fc.tuple(fc.nat(6), fc.nat(6), fc.nat(200)), { minLength: 4, maxLength: 20 }),
    names: fc.constantFrom(...Object.values(NAMES)),
    times: fc.constantFrom(...Object.values(TIMES)),
    hasLists: fc.boolean(),
    hasIndex: fc.boolean(),
    fillers: fc.constantFrom(0, 0, 0, 205),
  });
  const property = fc.asyncProperty(frames, async (shape) => {
    const { frame, expected } = frameOf(shape);
    for (const [format, write] of Object.entries(FORMATS)) {
      const log = await readTemporalGraph(await write(frame, shape.names), { weight: "amount" });
      expect(listed(log.graph), format).toEqual(expected);
      expect(recordAt(log, 4), format).toMatchObject({ text: "note 3", weight: 3 });
    }
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 15) });
});

test.each(["text", "whole", "long"])("past its sample, Parquet with %s names keeps each record", async (kind) => {
  const rows = Array.from({ length: 5300 }, (_, i) => [i % 97, (i * i) % 89, i]);
  const { frame, expected } = frameOf({ rows, names: NAMES[kind], times: TIMES.moment, fillers: 0 });
  const log = await readTemporalGraph(parquet(frame, undefined, { rowGroupSize: 2600 }), { weight: "amount" });
  expect(listed(log.graph).join()).toBe(expected.join());
  expect(recordAt(log, 5299)).toMatchObject({ text: "note 5298", weight: 3 });
});

test.each(["twint.csv", "twarc-csv.csv", "kibana-discover.csv"])(
  "the table %s is that export in every format",
  async (name) => {
    const text = readFileSync(new URL(`fixtures/exports/${name}`, import.meta.url), "utf8");
    const frame = Papa.parse(text.trim(), { header: true }).data;
    const { graph, report } = await readTemporalGraph(text);
    for (const [format, write] of Object.entries(FORMATS)) {
      const log = await readTemporalGraph(await write(frame, NAMES.mailbox));
      expect([log.report.export, listed(log.graph)], format).toEqual([report.export, listed(graph)]);
    }
  },
);

test("a frame of posts with nested cells is that export, column by column too", async () => {
  const text = readFileSync(new URL("fixtures/exports/mastodon-statuses.json", import.meta.url), "utf8");
  const { graph } = await readTemporalGraph(FORMATS["columns by row number"](JSON.parse(text)));
  expect(listed(graph)).toEqual(listed((await readTemporalGraph(text)).graph));
});

test("the columns by which Parquet was split into folders are columns", async () => {
  const part = (length) => parquet(Array.from({ length }, (_, i) => ({ source: `p${i % 2}`, hour: 9 })));
  const files = { "target=a%2Fb/date=2024-03-06/0.parquet": part(1), "target=c/date=2024-03-07/0.parquet": part(5100) };
  const { graph } = await readTemporalGraph(await zipOf(files));
  expect(listed(graph)).toEqual([
    "a/b|p0|2024-03-06T09:00:00.000Z",
    "c|p0|2024-03-07T09:00:00.000Z",
    "c|p1|2024-03-07T09:00:00.000Z",
  ]);
});

test("a cell of Parquet is held to the limit of a row", async () => {
  const frame = [{ source: "a".repeat(17 << 20), target: "b", time: 1 }];
  const error = await refusalOf(parquet(frame, "PLAIN", { codec: "UNCOMPRESSED", statistics: false }));
  expect(error.message).toMatch(/row 1: a cell is longer than the limit of 16 MiB/);
});
