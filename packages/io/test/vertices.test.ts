import { gzipSync } from "node:zlib";
import { MultiGraph } from "graphology";
import { describe, expect, test } from "vitest";
import { matchVertices, readTemporalGraph, readVertexTable } from "../src/index.js";
import { zipOf } from "./helpers.js";

const plain = (table) => Object.fromEntries(table);
const PEOPLE = [
  ["1", "Ada Aune", "nurse"],
  ["2", "Zoë", "doctor"],
  ["3", "Cleo Q Cruz", "nurse"],
  ["04", "Dov", "nurse"],
];
const BOTH = Object.fromEntries(PEOPLE.map(([id, label, group]) => [id, { label, group }]));
const GROUPS = Object.fromEntries(PEOPLE.map(([id, , group]) => [id, { group }]));
const LABELS = Object.fromEntries(PEOPLE.map(([id, label]) => [id, { label }]));
const rows = (format) => PEOPLE.map((person, i) => `${format(...person, i)}\n`).join("");
const BODY = rows((id, label, group) => `${id},${label},${group}`);

describe("a table of vertices", () => {
  test.each([
    ["a header", `id,label,group\n${BODY}`, BOTH],
    ["no header", BODY, BOTH],
    ["unfamiliar names", `Kennung,Person,Beruf\n${BODY}`, BOTH],
    ["a title and semicolons", `Ward 3;;\n\nID;Name;Department\n${BODY.replaceAll(",", ";")};;\n`, BOTH],
    ["a commented header", `# staff\n# id, name, role\n${BODY}`, BOTH],
    ["another order", `Role,Age,Full name,Node ID\n${rows((id, label, group) => `${group},40,${label},${id}`)}`, BOTH],
    ["pandas' index", `,id,label,group\n${rows((id, label, group, i) => `${i},${id},${label},${group}`)}`, BOTH],
    ["UTF-16 in gzip", gzipSync(Buffer.from(`\ufeff${BODY}`, "utf16le")), BOTH],
    ["Windows-1252", Buffer.from(BODY, "latin1"), BOTH],
    ["id and role", `id,role\n${rows((id, _, group) => `${id},${group}`)}`, GROUPS],
    ["groups after tabs", rows((id, _, group) => `${id}\t${group}`), GROUPS],
    ["groups after blanks", rows((id, _, group) => `${id} ${group}`), GROUPS],
    ["labels after commas", rows((id, label) => `${id},${label}`), LABELS],
    ["labels after blanks", rows((id, label) => `${id} ${label}`), LABELS],
    ["JSON records", JSON.stringify(PEOPLE.map(([id, name, role]) => ({ id, name, role }))), BOTH],
    ["JSON Lines", rows((id, name, role) => JSON.stringify({ id, name, role })), BOTH],
    ["JSON by id", JSON.stringify(BOTH), BOTH],
    ["JSON of labels", JSON.stringify(Object.fromEntries(PEOPLE)), LABELS],
  ])("with %s", async (_, source, expected) => {
    expect(plain(await readVertexTable(source))).toEqual(expected);
  });

  test("has its ids in the column that the graph knows", async () => {
    const text = "id,name,team\n1,ana,red\n2,bo,blue\n";
    const table = await readVertexTable(text, { graph: { keys: ["ana", "bo"] } });
    expect(plain(table)).toEqual({ ana: { group: "red" }, bo: { group: "blue" } });
  });

  test.each([
    ["", /no rows/],
    ["1\n2\n", /one column/],
    ['[{"id":1,', /not valid JSON/],
  ])("%j is refused", async (text, cause) => {
    await expect(readVertexTable(text)).rejects.toThrow(cause);
  });

  test("is matched against a graph, with every odd id counted", async () => {
    const table = await readVertexTable("id,label\na,Same\nb,Same\na,Other\nx,X\ny,Y\n", { name: "staff.csv" });
    const { vertices, notes } = matchVertices({ keys: ["a", "b", "__proto__"] }, table);
    expect(plain(vertices)).toEqual({ a: { label: "Same" }, b: { label: "Same" } });
    expect(notes).toEqual([
      'staff.csv has 2 unknown ids, which the log lacks: "x", "y".',
      'staff.csv is missing 1 vertex of the log: "__proto__".',
      'staff.csv has 1 repeated id, whose first row counts: "a".',
    ]);
  });
});

describe("a log's own labels and groups", () => {
  const graph = new MultiGraph();
  graph.addNode("a", { label: "Ada", role: "nurse" });
  graph.addNode("b", { label: "b", role: "doctor" });
  graph.addEdge("a", "b", { time: 1 });
  test.each([
    ["graphology", () => JSON.stringify(graph.export())],
    [
      "GEXF",
      () => `<gexf><graph><attributes class="node"><attribute id="0" title="Role"><default>doctor</default></attribute>
        </attributes><nodes><node id="a" label="Ada"><attvalues><attvalue for="0" value="nurse"/></attvalues></node>
        <node id="b" label="b"/></nodes><edges><edge source="a" target="b" timestamp="1"/></edges></graph></gexf>`,
    ],
    [
      "GraphML",
      () => `<graphml><key id="n" for="node" attr.name="name"/><key id="g" for="node" attr.name="class">
        <default>doctor</default></key><graph><node id="a"><data key="n">Ada</data><data key="g">nurse</data></node>
        <node id="b"/><edge source="a" target="b" time="1"/></graph></graphml>`,
    ],
    ["a zip", () => zipOf({ "edges.csv": "a,b,1\n", "nodes.csv": "Id,Label,Group\na,Ada,nurse\nb,,doctor\n" })],
  ])("in %s", async (_, source) => {
    const { vertices } = await readTemporalGraph(await source());
    expect(plain(vertices)).toEqual({ a: { label: "Ada", group: "nurse" }, b: { group: "doctor" } });
  });
});
