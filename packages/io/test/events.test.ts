import { events, explain } from "@tc/events";
import { temporalGraph } from "@tc/model";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { eventsCsv, eventsJson, explanationCsv } from "../src/index.js";

const text = (chunks) => [...chunks].join("");
const table = (chunks) => Papa.parse(text(chunks), { header: true, skipEmptyLines: true }).data;

const [first, last] = [new Date("2025-03-03T07:00:00Z"), new Date("2025-03-03T07:00:01.5Z")];
const graph = temporalGraph([
  ['a,"b"', "=1+1", first],
  ["007", 'a,"b"', last],
  ["007", "é", last],
]);
const timeline = new Map([['a,"b"', [[first, last]]]]);
const vertices = new Map([['a,"b"', { label: "@home\u001b", group: "x\ny" }]]);

test("events and their explanation join on ids, names and times, and users' text stays text", () => {
  const chunks = [...eventsCsv(events(graph, timeline, { intervalCost: 0.25, vertices }))];
  expect(chunks[0].startsWith("id,")).toBe(true);
  const [event] = table(chunks);
  expect(event).toMatchObject({ id: "1", vertex: 'a,"b"', label: "'@home\\u001b", group: "x\ny", span: "1.5" });
  expect(event).toMatchObject({ saving: "-1.25", partner_1: "007", partner_2: "'=1+1", partner_5_interactions: "" });

  const explained = [...explanationCsv(graph, explain(graph, timeline))];
  expect(explained[0].startsWith("\ufeffsource,target,time,source_event,target_event\n")).toBe(true);
  expect(table(explained).map(Object.values)).toEqual([
    [event.vertex, event.partner_2, event.start, "1", ""],
    [event.partner_1, event.vertex, event.end, "", "1"],
    ["007", "é", event.end, "", ""],
  ]);
});

test("handles and telephone numbers are spelled as in the log, and formulas are not", () => {
  const [plain, formulas] = [
    ["@ana_1", "@zoë.example", "+4420"],
    ["@SUM(A1)", "@a|b!c", "+1+1"],
  ];
  const log = temporalGraph(plain.map((name, i) => [formulas[i], name, i]));
  const active = new Map(plain.map((name, i) => [name, [[i, i]]]));
  const expected = plain.map((name, i) => [`'${formulas[i]}`, name]);
  expect(table(explanationCsv(log, explain(log, active))).map((row) => [row.source, row.target])).toEqual(expected);
  expect(table(eventsCsv(events(log, active))).map((row) => [row.partner_1, row.vertex])).toEqual(expected);
});

test("JSON spells what a number would round as text", () => {
  const far = 2n ** 60n + 1n;
  const rows = [0n, far].map((time) => ["a", "b", time]);
  const list = events(rows, new Map([["a", [[0n, far]]]]), { intervalCost: "0.1" });
  expect(JSON.parse(text(eventsJson(list)))).toMatchObject({
    intervalCost: 0.1,
    uncovered: 0,
    events: [{ id: 1, vertex: "a", start: 0, end: String(far), span: String(far), saving: `-${far - 1n}.9` }],
  });
});
