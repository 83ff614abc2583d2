import { MultiGraph } from "graphology";
import { describe, expect, test } from "vitest";
import { lines, read, refusalOf, reportOf } from "./helpers.js";

const CLEAN = ["ana|bo|1", "ana|cy|7", "bo|cy|4"];
const ROWS = [
  ["ana", "bo", 1],
  ["bo", "cy", 4],
  ["ana", "cy", 7],
];
const RECORDS = ROWS.map(([source, target, time]) => ({ source, target, time }));
const NODES = ["ana", "bo", "cy"].map((id) => ({ id }));
const byColumn = (shape) =>
  Object.fromEntries(["source", "target", "time"].map((key) => [key, shape(RECORDS.map((r) => r[key]))]));

describe("JSON", () => {
  test.each([
    ["records", RECORDS],
    ["lists", ROWS],
    ["lists below their names", [["to", "from", "t"], ...ROWS]],
    ["nested fields", ROWS.map(([u, v, t]) => ({ meta: { ts: t }, sender: { id: u }, recipient: { id: v } }))],
    ["records under a key", { count: 3, next: null, calls: RECORDS }],
    [
      "node-link data",
      { directed: false, graph: { name: "x" }, nodes: NODES, links: RECORDS.map((r) => ({ ...r, key: 0 })) },
    ],
    ["edges as lists", { nodes: ["ana", "bo", "cy"], edges: ROWS }],
    [
      "Cytoscape",
      { data: [], elements: { nodes: NODES.map((data) => ({ data })), edges: RECORDS.map((data) => ({ data })) } },
    ],
    ["pandas by columns", byColumn((cells) => ({ ...cells }))],
    ["pandas by index", { ...RECORDS }],
    ["pandas split", { columns: ["source", "target", "time"], index: [0, 1, 2], data: ROWS }],
    ["pandas table", { schema: { fields: [{ name: "source" }] }, data: RECORDS }],
    ["keyed by both endpoints", { ana: { bo: [1], cy: [7] }, bo: { cy: [4] } }],
    [
      "networkx's dict of dicts",
      { ana: { bo: { time: 1 }, cy: { time: 7 } }, bo: { ana: { time: 1 }, cy: { time: 4 } } },
    ],
    [
      "the same for a multigraph",
      { ana: { bo: { 0: { time: 1 } }, cy: { 0: { time: 7 } } }, bo: { cy: { 0: { time: 4 } } } },
    ],
    ["keyed by pairs", { "ana,bo": [1], "('bo', 'cy')": [4], "ana -> cy": [7] }],
    ["R by columns", byColumn((cells) => cells)],
  ])("%s", async (_, value) => {
    expect(await read(JSON.stringify(value))).toEqual(CLEAN);
    expect(await read(JSON.stringify(value, null, 2))).toEqual(CLEAN);
  });

  test("JSON Lines, and values one after another", async () => {
    expect(await read(lines(3, (i) => JSON.stringify({ ...RECORDS[i], links: [{ url: "x" }] })))).toEqual(CLEAN);
    expect(await read(lines(3, (i) => JSON.stringify(ROWS[i])))).toEqual(CLEAN);
    expect(await read(lines(3, (i) => JSON.stringify(RECORDS[i], null, 1)))).toEqual(CLEAN);
    expect(await read(JSON.stringify({ ...RECORDS[0], links: [{ url: "x" }] }))).toEqual(["ana|bo|1"]);
  });

  test("a graphology export keeps its isolated nodes, and a list holds several times", async () => {
    const graph = new MultiGraph();
    for (const name of ["ana", "bo", "alone"]) graph.addNode(name);
    graph.addEdge("ana", "bo", { time: [1, 4], source: "web", weight: 3 });
    const text = JSON.stringify(graph.export());
    expect(await read(text)).toEqual(["ana|bo|1", "ana|bo|4"]);
    expect((await reportOf(text)).vertices).toBe(3);
    expect((await reportOf(JSON.stringify(graph.emptyCopy().export()))).vertices).toBe(3);
  });

  test("numbers past 2^53 keep their digits", async () => {
    const text =
      '[{"u": 9007199254740993, "v": 9007199254740992, "x": "\\" 12345678901234567", "t": 1700000000000000001}]';
    expect(await read(text)).toEqual(["9007199254740992|9007199254740993|1700000000000000001"]);
  });

  test.each([
    ["a null time", '[\n{"u":1,"v":2,"t":3},\n{"u":1,"v":2,"t":null}\n]', /line 3: the time in "t" is missing/],
    ["Python's NaN", '{"u":1,"v":2,"t":3}\n{"u":1,"v":2,"t":NaN}', /line 2: the time/],
    ["no target", '[{"u":1,"v":2,"t":3},{"u":1,"t":4}]', /target in "v" of record 2 is missing/],
    ["a broken line", '{"u":1,"v":2,"t":3}\n{"u":1,\n', /line 2: this is not valid JSON/],
    ["a missing comma", '[\n{"u":1,"v":2,"t":3}\n{"u":1,"v":2,"t":4}]', /line 3: this is not valid JSON/],
    ["a file cut short", '[{"u":1,"v":2,"t":3},', /cut short/],
    ["no time", '{"nodes":[],"edges":[{"source":1,"target":2,"weight":3}]}', /no time/],
    ["adjacency lists", '{"nodes":[{"id":1},{"id":2}],"adjacency":[[{"id":2,"time":1}],[]]}', /node_link_data/],
    ["nodes and no list of edges", '{"nodes":[{"id":1},{"id":2}],"pairs":"1-2"}', /no time/],
    ["a result", '{"version":1,"timeline":[]}', /a result/],
  ])("%s is refused", async (_, text, cause) => {
    expect((await refusalOf(text)).message).toMatch(cause);
  });
});

const graphml = (edges, keys = '<key id="d0" for="edge" attr.name="time"/>') =>
  `<?xml version="1.0"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">${keys}<graph>\n${edges}</graph></graphml>`;
const gexf = (edges, graph = 'mode="dynamic"') =>
  `<gexf version="1.3"><graph ${graph}><attributes class="edge"><attribute id="0" title="time"/></attributes>\n<edges>${edges}</edges></graph></gexf>`;
const edges = (body) => ROWS.map(([u, v, t]) => `<edge source="${u}" target="${v}"${body(t)}</edge>\n`).join("");

describe("XML", () => {
  test.each([
    ["GraphML", graphml(edges((t) => `><data key="d0"> ${t} </data>`))],
    [
      "GraphML with a default",
      graphml(
        edges((t) => (t > 1 ? `><data key="k"><![CDATA[${t}]]></data>` : ">")),
        '<key id="k" attr.name="t"><default>1</default></key>',
      ),
    ],
    ["GraphML with prefixes", graphml(edges((t) => `><data key="d0">${t}</data>`)).replace(/<(\/?)(?=\w)/g, "<$1g:")],
    ["GEXF timestamps", gexf(edges((t) => ` timestamp="${t}">`))],
    ["GEXF lists of timestamps", gexf(edges((t) => ` timestamps="&lt;[${t}, ${t}]>">`))],
    ["GEXF spells", gexf(edges((t) => ` start="0" end="9"><spells><spell start="${t}" end="${t}"/></spells>`))],
    [
      "GEXF with a time attribute",
      gexf(
        edges((t) => `><attvalues><attvalue for="0" value="${t}"/></attvalues>`),
        "",
      ),
    ],
  ])("%s", async (_, text) => {
    expect(await read(text)).toEqual(CLEAN);
  });

  test("an edge with no times in a dynamic GEXF lasts throughout", async () => {
    const text = gexf('<edge source="a" target="b"/><edge source="b" target="c" start="2" end="5"/>');
    expect((await refusalOf(text)).option).toBe("durations");
    expect(await read(text, { durations: "ends" })).toEqual(["a|b|2", "a|b|5", "b|c|2", "b|c|5"]);
  });

  test("GEXF's doubles are numbers, whatever they look like", async () => {
    const timesIn = async (...times) =>
      (
        await read(
          gexf(times.map((t) => `<edge source="a" target="b" timestamp="${t}"/>`).join(""), 'timeformat="double"'),
        )
      ).map((row) => row.slice(4));
    expect(await timesIn("20240306", "20240307")).toEqual(["20240306", "20240307"]);
    expect(await timesIn("1.020", "980", "2.5E3")).toEqual(["1.02", "2500", "980"]);
  });

  test("GEXF's timezone yields to the option, and must be known", async () => {
    const text = (zone) => gexf('<edge source="a" target="b" timestamp="2024-03-06T09:00:00"/>', `timezone="${zone}"`);
    expect(await read(text("+02:00"))).toEqual(["a|b|2024-03-06T07:00:00.000Z"]);
    expect(await read(text("Mars/Base"), { timeZone: "UTC" })).toEqual(["a|b|2024-03-06T09:00:00.000Z"]);
    expect((await refusalOf(text("Mars/Base"))).option).toBe("timeZone");
  });

  test("the data of a nested graph stay its own", async () => {
    const inner = '<graph><data key="d0">8</data><node id="x"><data key="d0">9</data></node></graph>';
    expect(await read(graphml(`<edge source="a" target="b"><data key="d0">1</data>${inner}</edge>`))).toEqual([
      "a|b|1",
    ]);
  });

  test("character references are decoded", async () => {
    expect(await read(gexf('<edge source="a&amp;b" target="Zo&#235;" timestamp="1"/>'))).toEqual(["Zoë|a&b|1"]);
  });

  test.each([
    ["a static GEXF", gexf('<edge source="a" target="b" weight="2"/>', ""), /no time/],
    [
      "an edge with no time",
      graphml(`${edges((t) => `><data key="d0">${t}</data>`)}<edge source="a" target="b"/>`),
      /line 6: the time/,
    ],
    ["a file cut short", graphml(edges(() => ">")).slice(0, -30), /not valid XML/],
    [
      "an entity from a DTD",
      `<!DOCTYPE gexf [<!ENTITY x "ana">]>${gexf('<edge source="&x;" target="b" timestamp="1"/>')}`,
      /never expanded/,
    ],
    ["an external entity", `<!DOCTYPE gexf [<!ENTITY x SYSTEM "other.txt">]>${gexf("&x;")}`, /never expanded/],
    ["other XML", '<?xml version="1.0"?><svg/>', /"svg", not GraphML/],
  ])("%s is refused", async (_, text, cause) => {
    expect((await refusalOf(text)).message).toMatch(cause);
  });
});
