import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { analyze, verifyResult } from "@tc/analyze";
import { readTemporalGraph } from "@tc/io";
import { expect, test } from "vitest";
import { filesInput } from "../src/input.js";
import { inOwnWords } from "../src/reading/own-words.js";
import { faultyRow } from "../src/work/faulty-row.js";
import { TASKS } from "../src/work/tasks.js";

const example = (name: string) => new File([readFileSync(new URL(`../../../examples/${name}`, import.meta.url))], name);

test("a download comes with its writer's notes, and keeps the log's directions", async () => {
  const start = 1_700_000_000_000_000_001n;
  const input = filesInput([new File([`a,b,${start}\nb,a,${start + 1n}\n`], "log.csv")]);
  const { run } = await TASKS.tell({ input });
  const write = (format) => TASKS.write({ input, run, format });
  expect((await write("timeline.gexf")).notes).toEqual([expect.stringContaining(`count from ${start}`)]);
  const { file, notes } = await write("explained.csv");
  expect([await file.text(), notes]).toEqual([expect.stringMatching(/\na,b,.*\nb,a,/), []]);
});

test("a log and its table, given together, tell the library's stories, and their certificate holds", async () => {
  const input = filesInput([example("people.csv"), example("mails.csv")]);
  const { run, labels } = await TASKS.tell({ input });
  const expected = await analyze(example("mails.csv"), { vertices: example("people.csv") });
  const { file } = await TASKS.write({ input: { ...input, labels }, run, format: "stories.csv" });
  expect(await file.text()).toBe((await expected.text("stories.csv")).trimStart());
  const verdict = await verifyResult(expected, run.solution, { certificate: run.certificate });
  expect(verdict).toMatchObject({ valid: true, certificate: { valid: true } });
});

test.each([
  ["id,role\na,nurse\nb,nurse\nc,doctor\n", true],
  ["a,Ana,1\nb,Bo,1\nc,Cy,2\n", true],
  ["id,role\nx,nurse\ny,nurse\n", false],
  ["a,b,1\nb,c,2\nc,a,3\n", false],
  ["source,target,time\na,x,1\nb,y,2\n", false],
])("%j is a table of labels for a, b and c: %s", async (text, expected) => {
  expect(await TASKS.isLabels({ file: new File([text], "f.csv"), keys: ["a", "b", "c"] })).toBe(expected);
});

test("the faulty row is found far into a gzipped file, and in one file of several", async () => {
  const good = `source,target,time\n${"a,b,1\n".repeat(30_000)}`;
  const bad = `${good}a,c,soon\nb,c,2\n`;
  for (const files of [
    [new File([gzipSync(bad)], "a.csv.gz")],
    [new File([good], "d/a.csv"), new File([bad], "d/b.csv")],
  ]) {
    const error = await TASKS.tell({ input: filesInput(files) }).catch((thrown) => thrown);
    expect(await faultyRow(error, files)).toEqual({ line: 30_002, text: "a,c,soon" });
  }
});

test("messages name the page's controls, and leave the user's own text alone", async () => {
  const { message } = await readTemporalGraph("source,target,time\na,b,1\na,c,--header\n").catch((error) => error);
  expect(inOwnWords(message)).toMatch(/"--header".*set “Skip invalid rows” to yes\.$/);
  expect(inOwnWords("Pass --text for another, or --text none. Pass --no-bipartite if not, as in --encoding gbk.")).toBe(
    "Set “Text” for another, or “Text” none. Set “Bipartite” to no if not, as in gbk.",
  );
});
