import {
  type GraphInput,
  spellTime,
  type TemporalGraph,
  type Time,
  type Timeline,
  temporalGraph,
  timelineSpan,
} from "@tc/model";
import { unicodeEscape } from "@tc/model/internal";
import { inChunks } from "./chunks.js";

/** What XML 1.0 cannot hold, even as a reference. */
const FORBIDDEN = /(?![\t\n\r\x7f-\x9f])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;
const SPECIAL = /[&<>"\t\n\r\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/**
 * A graph and its timeline as dynamic GEXF, for Gephi's timeline. Nodes always exist, since Gephi hides an edge that
 * lacks an endpoint; their activity is the dynamic attribute `active`. Each pair is one edge, with a spell for each time.
 */
export function resultGexf(input: GraphInput, { timeline }: { readonly timeline: Timeline }): Iterable<string> {
  return inChunks(gexfTexts(temporalGraph(input), timeline));
}

function* gexfTexts(graph: TemporalGraph, timeline: Timeline): Generator<string> {
  const format = graph.scale.kind === "date" ? "dateTime" : "double";
  const ids = idsOf(graph.keys);
  yield `<?xml version="1.0" encoding="UTF-8"?>
<gexf xmlns="http://gexf.net/1.3" version="1.3">
  <meta><creator>tcover</creator></meta>
  <graph mode="dynamic" defaultedgetype="undirected" timeformat="${format}" timerepresentation="interval">
    <attributes class="node" mode="static">
      <attribute id="span" title="span" type="double"/>
    </attributes>
    <attributes class="node" mode="dynamic">
      <attribute id="active" title="active" type="boolean"/>
    </attributes>
    <nodes>\n`;
  for (const [v, key] of graph.keys.entries()) {
    const intervals = timeline.get(key) ?? [];
    yield `      <node id="${ids[v]}" label="${ids[v]}"><attvalues>`;
    yield `<attvalue for="span" value="${timelineSpan(new Map([[key, intervals]]))}"/>`;
    for (const [start, end] of intervals) yield `<attvalue for="active" value="true" ${during(start, end)}/>`;
    yield "</attvalues></node>\n";
  }
  yield "    </nodes>\n    <edges>\n";
  yield* edgeTexts(graph, ids);
  yield "    </edges>\n  </graph>\n</gexf>\n";
}

function* edgeTexts({ order, offsets, neighbors, times, scale }: TemporalGraph, ids: string[]): Generator<string> {
  let edges = 0;
  for (let u = 0; u < order; u++) {
    const positions = Int32Array.from({ length: offsets[u + 1] - offsets[u] }, (_, i) => offsets[u] + i)
      .filter((p) => neighbors[p] >= u)
      .sort((p, q) => neighbors[p] - neighbors[q] || p - q);
    for (let first = 0, end = 0; first < positions.length; first = end) {
      const v = neighbors[positions[first]];
      while (end < positions.length && neighbors[positions[end]] === v) end++;
      yield `      <edge id="${edges++}" source="${ids[u]}" target="${ids[v]}" weight="${end - first}"><spells>`;
      for (let i = first; i < end; i++) {
        const time = scale.time(times[positions[i]]);
        yield `<spell ${during(time, time)}/>`;
      }
      yield "</spells></edge>\n";
    }
  }
}

function during(start: Time, end: Time): string {
  return `start="${escapeXml(String(spellTime(start)))}" end="${escapeXml(String(spellTime(end)))}"`;
}

/** Spelling out a forbidden character must not make two names equal. */
function idsOf(keys: readonly string[]): string[] {
  const taken = new Set(keys);
  return keys.map((key) => {
    let id = key.replace(FORBIDDEN, unicodeEscape);
    while (id !== key && taken.has(id)) id += "'";
    taken.add(id);
    return escapeXml(id);
  });
}

function escapeXml(text: string): string {
  return text.replace(SPECIAL, (character) => `&#${character.charCodeAt(0)};`);
}
