import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { TcoverError } from "@tc/model";
import { Random } from "@tc/model/internal";
import { Uint8ArrayReader, Uint8ArrayWriter, ZipReader } from "@zip.js/zip.js/lib/zip-core-native.js";
import { expect, onTestFinished, test } from "vitest";
import { readTemporalGraph, readVertexTable } from "../src/index.js";
import { zipOf } from "./helpers.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 40);
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const SYNTAX = Buffer.from("\"',;|\n\t #@[]{}()<>:-+.019eTW\\");

/** Cuts, repeats and overwrites a few places. Binary formats keep their length, or all that follows would be lost. */
function mutated(original, random, keepsLength) {
  const bytes = [...original];
  for (let edits = 1 + random.below(3); edits > 0; edits--) {
    const at = random.below(bytes.length);
    const byte = random.below(4) === 0 || keepsLength ? random.below(256) : SYNTAX[random.below(SYNTAX.length)];
    const from = random.below(bytes.length);
    if (keepsLength) bytes[at] = byte;
    else
      bytes.splice(
        at,
        random.below(2) * random.below(12),
        ...(random.below(3) === 0 ? bytes.slice(from, from + 9) : [byte]),
      );
  }
  return Uint8Array.from(bytes);
}

async function expectClearEnd(reading) {
  await reading.catch((error) => {
    if (!(error instanceof TcoverError)) throw error;
    expect(error.message).not.toMatch(/\p{Cc}|undefined|\[object/u);
  });
}

test.each([
  ["field/posts.csv", {}],
  ["field/posts.csv", { extract: "hashtags,mentions" }],
  ["field/hashtags-ragged.txt", { columns: "2-,1", resolution: "1d", timeZone: "Asia/Tokyo" }],
  ["field/mail-several-recipients.csv", { to: "2024-W10" }],
  ["field/target-python-list.csv", { missing: "omar" }],
  ["field/dynetx-plus-minus.txt", { durations: "ends" }],
  ["field/gephi-dynamic-weight.csv", { durations: "ends" }],
  ["field/hhmm-ints.csv", {}],
  ["field/adjacency-intervals.json", { durations: "start" }],
  ["field/gexf-timezone.gexf", {}],
  ["field/nested.graphml", {}],
  ["field/konect.tar.gz", {}],
  ["field/netzschleuder.csv.zip", {}],
  ["field/edges.parquet", {}],
  ["saved/snappy.parquet", {}],
])("a mutated %s with %j gives a graph or a clear error", async (name, options) => {
  const random = new Random(1);
  const original = name.endsWith(".gz") ? gunzipSync(fixture(name)).subarray(0, 4096) : fixture(name);
  for (let run = 0; run < (name.startsWith("saved") ? RUNS / 4 : RUNS); run++) {
    const bytes = mutated(original, random, /gz|zip|parquet/.test(name));
    await expectClearEnd(readTemporalGraph(bytes, { ...options, skipInvalid: run % 2 === 0 }));
  }
});

const EXPORTS = readdirSync(new URL("fixtures/exports", import.meta.url)).filter(
  (name) => /(?<!tsv)$/.test(name) && name.includes("."),
);

test.each(EXPORTS)("a mutated export %s gives a graph or a clear error", async (name) => {
  const random = new Random(1);
  const original = fixture(`exports/${name}`);
  const values = ["null", "[]", "{}", "-1", "1e400", '""', "true", '[null,{"a":[]}]', '{"toString":1}'];
  for (let run = 0; run < RUNS / 5; run++) {
    // Changing values, and not syntax, gets past the JSON parser.
    const retyped = String(original).replace(/(?<=": ?)(?:"(?:[^"\\]|\\.)*"|[\w.-]+|\[\])/g, (value) =>
      random.below(30) === 0 ? values[random.below(values.length)] : value,
    );
    const source = /json/.test(name) ? retyped : mutated(original, random, false);
    await expectClearEnd(readTemporalGraph(source, { skipInvalid: run % 2 === 0, records: true }));
  }
});

test("damaged Parquet of any layout ends clearly, within a small heap", () => {
  const folder = mkdtempSync(join(tmpdir(), "tcover-fuzz-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const random = new Random(1);
  for (const name of readdirSync(new URL("fixtures/format", import.meta.url)).filter((each) =>
    /^(?!wide).*parquet/.test(each),
  )) {
    const original = fixture(`format/${name}`);
    for (let run = 0; run < RUNS / 2; run++)
      writeFileSync(join(folder, `${run}-${name}`), mutated(original, random, true));
  }
  // In a process of its own, since a full heap or a stray rejection ends the process.
  const script = `import { readdirSync, readFileSync } from "node:fs";
    import { ReadError, readTemporalGraph } from ${JSON.stringify(new URL("../dist/index.js", import.meta.url))};
    for (const name of readdirSync(".")) {
      await readTemporalGraph(readFileSync(name)).catch((error) => error instanceof ReadError || console.error(name, error));
    }
    console.log(process.resourceUsage().maxRSS);`;
  const flags = ["--max-old-space-size=128", "--input-type=module", "--eval", script];
  const { status, stdout, stderr } = spawnSync(process.execPath, flags, {
    cwd: folder,
    encoding: "utf8",
    timeout: 100_000,
  });
  expect([status, stderr]).toEqual([0, ""]);
  expect(Number(stdout) / 1024).toBeLessThan(512);
});

test("a workbook with a mutated part gives a graph or a clear error", async () => {
  const random = new Random(1);
  const parts = {};
  const zip = new ZipReader(new Uint8ArrayReader(fixture("saved/calls-1900.xlsx")), { useWebWorkers: false });
  for (const entry of await zip.getEntries()) {
    if (/^xl\/(?!theme)/.test(entry.filename))
      parts[entry.filename] = Buffer.from(await entry.getData(new Uint8ArrayWriter())).toString();
  }
  const names = Object.keys(parts);
  const values = ["", "-1", "0", "1e9", "2958465.9999999999", "A0", "XFE1", "s", "d", "NaN", "[h]"];
  for (let run = 0; run < RUNS / 2; run++) {
    // Changing values, and not tags, gets past the XML parser.
    const name = names[random.below(names.length)];
    const part = parts[name].replace(/(?<==")[^"]*|(?<=<v>)[^<]*/g, (value) =>
      random.below(20) === 0 ? values[random.below(values.length)] : value,
    );
    await expectClearEnd(readTemporalGraph(await zipOf({ ...parts, [name]: part }, 0), { member: "Calls" }));
  }
});

test.each([
  "# staff\nid;name;role\n1;Ada Aune;nurse\n2;Bo;nurse\n",
  "1 Ada Aune\n2 Bo\n",
  '{"1":{"label":"Ada"},"2":{"group":3}}',
])("a mutated table of vertices %j gives one or a clear error", async (text) => {
  const random = new Random(1);
  for (let run = 0; run < RUNS; run++) await expectClearEnd(readVertexTable(mutated(Buffer.from(text), random, false)));
});
