import { readTemporalGraph } from "@tc/io";
import { expect, test } from "vitest";
import { columnsOf, FIELDS, fieldValue, optionsOf } from "../src/reading/fields.js";

function formOf(entries: Record<string, string>): FormData {
  const form = new FormData();
  for (const [name, value] of Object.entries(entries)) form.set(name, value);
  return form;
}

test("columns that the user left alone stay the reader's choice", async () => {
  const { report } = await readTemporalGraph("source,target,time\na,b,1\n");
  expect(optionsOf(formOf(columnsOf(report.chosen)), report.chosen)).toEqual({});
});

test("corrected columns reach the reader, a date and a time of day too", async () => {
  const options = optionsOf(formOf({ source: "3", target: "4", time: "1", clock: "2" }), undefined);
  const { graph, report } = await readTemporalGraph("w,x,y,z\n2025-03-03,10:30,a,b\n", options);
  expect([...graph.interactions()]).toEqual([["a", "b", new Date("2025-03-03T10:30Z")]]);
  expect(optionsOf(formOf(columnsOf(report.chosen)), report.chosen)).toEqual(options);
});

test("the reader takes every choice that the form offers, and the form shows it again", async () => {
  for (const field of FIELDS.filter(({ option }) => !["delimiter", "durations", "extract"].includes(option))) {
    for (const choice of field.choices ?? []) {
      const options = optionsOf(formOf({ [field.option]: choice }), undefined);
      expect(fieldValue(options, field)).toBe(choice);
      const { graph } = await readTemporalGraph("a b 1\nb c 2\nc d 3\n", { columns: "1,2,3", ...options });
      expect(graph.size).toBe(options.header ? 2 : 3);
    }
  }
});

test("posts reach the reader, from a ragged tail and from a text", async () => {
  for (const [text, entries] of [
    ["1 a b c\n2 a b\n", { source: "post", target: "2-", time: "1" }],
    ["t,x\n1,so #a #b #c\n2,#a or #b\n", { source: "post", target: "2", time: "1", extract: "hashtags" }],
  ]) {
    const options = optionsOf(formOf(entries), undefined);
    const { graph, report } = await readTemporalGraph(text, options);
    expect(graph.size).toBe(4);
    expect(optionsOf(formOf(columnsOf(report.chosen)), report.chosen).columns).toBe(options.columns);
  }
});
