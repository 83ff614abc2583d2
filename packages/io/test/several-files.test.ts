import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { recordAt } from "@tc/model";
import { expect, onTestFinished, test } from "vitest";
import { readTemporalGraph } from "../src/index.js";
import { readTemporalGraphFile } from "../src/node/index.js";
import { listed, read, refusalOf, zipOf } from "./helpers.js";

const PARTS = {
  "log/part-10.csv": "text,time,target,extra,source\nthird,3,d,x,c\n",
  "log/part-2.csv.gz": gzipSync("source,target,time,text\nb,c,2,second\n"),
  "log/part-1.csv": "source,target,time,text\na,b,1,first\n",
  "log/part-0.csv": "source,target,time,text\n",
  "log/part-3.csv": "",
  "log/prices.csv": "item,price\nnut,3\n",
  "README.md": "a,b,9\n",
};

function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), "tcover-parts-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return folder;
}

const textsOf = (log) => Array.from({ length: log.records.count }, (_, i) => recordAt(log, i + 1).text);

test.each([
  ["a folder", (options) => readTemporalGraphFile(folderOf(PARTS), options)],
  ["a zip", async (options) => readTemporalGraph(await zipOf(PARTS), options)],
])("the like tables of %s are one log, numbered in the order of their names", async (_, open) => {
  const log = await open({ records: true });
  expect(listed(log.graph)).toEqual(["a|b|1", "b|c|2", "c|d|3"]);
  expect(textsOf(log)).toEqual(["first", "second", "third"]);
  const [others] = /Not part of the log.*/.exec(log.report.notes.join("\n"));
  for (const name of ["prices.csv", "README.md"]) expect(others).toContain(name);
});

test("several paths or blobs are read in the order given, each in its own format", async () => {
  const files = { "b.jsonl": '{"from":"a","to":"b","time":1,"text":"one"}\n', "a.csv": "u,v,t,subject\nb,c,2,two\n" };
  const folder = folderOf(files);
  const paths = Object.keys(files).map((name) => join(folder, name));
  const blobs = Object.entries(files).map(([name, text]) => new File([text], name));
  for (const log of [
    await readTemporalGraphFile(paths, { records: true }),
    await readTemporalGraph(blobs, { records: true }),
  ]) {
    expect(textsOf(log)).toEqual(["one", "two"]);
  }
  await expect(readTemporalGraphFile([paths[0], join(folder, "no.csv")])).rejects.toThrow(/no.csv: there is no such/);
});

test("what one part settles holds for the others", async () => {
  const dates = await zipOf({ 1: "u,v,t\na,b,01/02/2024\n", 2: "u,v,t\nb,c,13/02/2024\n" });
  expect((await read(dates))[0]).toBe("a|b|2024-02-01T00:00:00.000Z");
  const states = await zipOf({ 1: "u,v,state,t\na,b,up,1\nb,c,up,2\nb,c,down,3\n", 2: "u,v,state,t\na,b,down,5\n" });
  expect(await read(states, { durations: "ends" })).toEqual(["a|b|1", "a|b|5", "b|c|2", "b|c|3"]);
});

test.each([
  ["is cut short", gzipSync("u,v,t\nb,c,1700000000\n").subarray(0, 20), /part2.*cut short/],
  ["has a bad row", "u,v,t\nb,c,soon\n", /part2\), line 2/],
  ["counts another unit", "u,v,t\nb,c,1700000000000\n", /part2.*count ms.*before it s/],
])("a part that %s stops the reading, and is named", async (_, part2, message) => {
  expect((await refusalOf(await zipOf({ part1: "u,v,t\na,b,1700000000\n", part2 }))).message).toMatch(message);
});

test("--member takes one file or one folder", async () => {
  const zip = await zipOf({ "x/1.csv": "a,b,1\n", "x/2.csv": "b,c,2\n", "y/3.csv": "c,d,3\n" });
  expect(await read(zip, { member: "x" })).toEqual(["a|b|1", "b|c|2"]);
  expect(await read(zip, { member: "3.csv" })).toEqual(["c|d|3"]);
});
