import { gzipSync } from "node:zlib";
import { TcoverError } from "@tc/model";
import fc from "fast-check";
import Papa from "papaparse";
import { addressParser } from "postal-mime";
import { expect, test } from "vitest";
import { mailboxes } from "../src/names/list-syntax.js";
import { Reading } from "../src/reading/reading.js";
import { JsonSplitter } from "../src/records/json-splitter.js";
import { RowScanner } from "../src/table/row-scanner.js";
import { inPieces, lines, read } from "./helpers.js";

const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });
const cells = fc.string({ unit: fc.constantFrom(...'ab1é,;|" \t\r\n#'), maxLength: 6 });

const SAMPLES = [
  '# log\r\nFrom;To;When\r\n"Ng; K";Zoë;13/02/2024 9:30 PM\r\nZoë;bo;01/03/2024 10:00\r\n',
  "% sym positive\n1 2 1 1300000000.5\n2 3 1 1300000020\n1 3 2 1.3e9\n",
  'Source,Target,timeset\na,b,"<[1, 4]; [6, Infinity]>"\nb,c,"<[2, 9]>"\n',
  '{"nodes":[{"key":"a"}],"edges":[{"source":"a","target":"b\\"]","attributes":{"time":[1,2.5]}}]}',
  '{"u":"a","v":"é","t":"2024-03-06T09:30:00Z"}\n{"u":"a","v":"c","t":"2024-03-07"}\n',
  "a b {'time': 3}\nb c {'time': [4, 5]}\n",
  '<gexf><graph><edges><edge source="a" target="é"><spells><spell start="1" end="3"/></spells></edge></edges></graph></gexf>',
  '<graphml><key id="d" attr.name="time"/><graph><edge source="a" target="b"><data key="d">1</data></edge></graph></graphml>',
].map((text) => Buffer.from(text));
const files = fc.constantFrom(...SAMPLES, ...SAMPLES.slice(0, 2).map((bytes) => gzipSync(bytes)));

test("the scanner agrees with Papa Parse, wherever the blocks end", async () => {
  const tables = fc.array(fc.array(cells, { minLength: 2, maxLength: 4 }), { minLength: 1, maxLength: 6 });
  const dialects = fc.record({
    delimiter: fc.constantFrom(",", ";", "|", "\t"),
    newline: fc.constantFrom("\n", "\r\n", "\r"),
  });
  const property = fc.asyncProperty(tables, dialects, sizes, async (table, dialect, pieces) => {
    const text = Papa.unparse(table, { ...dialect, quotes: (cell) => cell.includes("\t") });
    const scanner = new RowScanner(dialect.delimiter.charCodeAt(0), new Reading({}));
    const rows = [];
    const feed = (block, isLast) => {
      scanner.feed(block, isLast);
      while (scanner.next()) rows.push({ cells: scanner.cells(), line: scanner.line });
    };
    for await (const block of inPieces(Buffer.from(text), pieces)) feed(block, false);
    feed(new Uint8Array(0), true);
    expect(rows.map((row) => row.cells)).toEqual(Papa.parse(text, dialect).data);
    const breaks = (row) => row.join().split(/\r\n|\r|\n/).length;
    expect(rows.at(-1).line).toBe(table.slice(0, -1).reduce((line, row) => line + breaks(row), 1));
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

test("the JSON splitter agrees with JSON.parse, wherever the pieces end", () => {
  const property = fc.property(
    fc.array(fc.jsonValue({ maxDepth: 3 })),
    fc.integer({ min: 1, max: 30 }),
    (edges, size) => {
      const text = JSON.stringify({ name: "[{", edges, after: [1] }, null, size % 2);
      const pieces = [];
      const splitter = new JsonSplitter(new Reading({}), (piece) => pieces.push(JSON.parse(piece)));
      for (let at = 0; at < text.length; at += size) splitter.write(text.slice(at, at + size));
      splitter.end();
      expect(pieces).toEqual([...JSON.parse(text).edges, { name: "[{", edges: [], after: [1] }]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("a cell's addresses are those that postal-mime finds in a header", () => {
  const forms = [
    "@",
    "<@>",
    "Ada <@>",
    '"Aune, Ada" <@>',
    "A | B <@>",
    "@ (Aune, Ada)",
    "Ada <@> (at home)",
    "Team: @;",
    "None:;",
    '"a; \\"b\\"" <@>',
    "Ada (x, y) <@>",
  ];
  const property = fc.property(fc.array(fc.constantFrom(...forms), { maxLength: 4 }), (parties) => {
    const header = [...parties, "Bo <@>"].map((form, i) => form.replace("@", `p${i}@example.org`)).join(", ");
    const theirs = addressParser(header, { flatten: true }).map(({ address }) => address);
    expect(mailboxes(header).map(({ name }) => name)).toEqual(theirs);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("any split of the stream gives the same graph", async () => {
  const property = fc.asyncProperty(files, sizes, async (bytes, pieces) => {
    expect(await read(inPieces(bytes, pieces), { durations: "ends" })).toEqual(
      await read(bytes, { durations: "ends" }),
    );
  });
  await fc.assert(property, { seed: 1 });
});

test.each([
  ["a table", (i) => `"é ${i % 97}\r\n""",ü${i % 89},${i}\r`],
  ["JSON Lines", (i) => `${JSON.stringify({ u: `é ${i % 97}\r\n"`, v: `ü${i % 89}`, t: i })}\r`],
])("%s of many blocks loses nothing at their seams", async (_, lineAt) => {
  const expected = Array.from({ length: 25_000 }, (_, i) => `é ${i % 97}\r\n"|ü${i % 89}|${i}`).sort();
  expect((await read(inPieces(Buffer.from(lines(25_000, lineAt)), [7919, 100_003]))).join()).toBe(expected.join());
});

test("a mutated file gives a graph or a typed error", async () => {
  const byte = fc.oneof(fc.integer({ min: 0, max: 255 }), fc.constantFrom(...Buffer.from('",;\n\t #[]{}<>:-.0e')));
  const edits = fc.array(fc.tuple(fc.nat(), fc.integer({ min: 0, max: 12 }), fc.array(byte, { maxLength: 3 })), {
    minLength: 1,
    maxLength: 4,
  });
  const options = fc.record(
    {
      skipInvalid: fc.boolean(),
      header: fc.boolean(),
      durations: fc.constantFrom("start", "ends"),
      resolution: fc.constantFrom(2, "1h"),
      columns: fc.constantFrom("1,2,3", "1,2,3,4"),
    },
    { requiredKeys: [] },
  );
  const property = fc.asyncProperty(files, edits, options, async (original, changes, chosen) => {
    const bytes = [...original];
    for (const [at, removed, inserted] of changes) bytes.splice(at % (bytes.length + 1), removed, ...inserted);
    await read(Uint8Array.from(bytes), chosen).catch((error) => {
      if (!(error instanceof TcoverError)) throw error;
      expect(error.message).not.toMatch(/\p{Cc}|undefined|\[object/u);
    });
  });
  await fc.assert(property, { seed: 1, numRuns: 600 });
});
