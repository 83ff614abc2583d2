import { type GraphInput, type TemporalGraph, type Time, type Timeline, temporalGraph, timelineSpan } from "@tc/model";
import { addDecimals, requireTime, toNumber, unicodeEscape } from "@tc/model/internal";
import { inChunks } from "./chunks.js";
import { type GexfClock, gexfClock } from "./gexf-clock.js";

export interface GexfOptions {
  /** Hears what the user should know about the file, in sentences, such as that its times were moved. */
  onNote?: (note: string) => void;
}

interface GexfResult {
  readonly timeline: Timeline;
  readonly intervalCost?: number;
}

/** What XML 1.0 cannot hold, even as a reference. */
const FORBIDDEN = /(?![\t\n\r\x7f-\x9f])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;
const SPECIAL = /[&<>"\t\n\r\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/**
 * A graph and its timeline as dynamic GEXF, for Gephi's timeline. Nodes always exist, since Gephi hides an edge that
 * lacks an endpoint; their activity is the dynamic attribute `active`. Each pair is one edge, with a spell for each time.
 */
export function resultGexf(input: GraphInput, result: GexfResult, options: GexfOptions = {}): Iterable<string> {
  const graph = temporalGraph(input);
  const clock = gexfClock(graph);
  for (const note of clock.notes) options.onNote?.(note);
  return inChunks(gexfTexts(graph, result, clock));
}

function* gexfTexts(
  graph: TemporalGraph,
  { timeline, intervalCost = 0 }: GexfResult,
  clock: GexfClock,
): Generator<string> {
  const ids = idsOf(graph.keys);
  const isPriced = intervalCost > 0;
  const remarks = [...(isPriced ? [`Each interval costs ${intervalCost}.`] : []), ...clock.notes];
  const description = remarks.length > 0 ? `<description>${remarks.join(" ")}</description>` : "";
  // graphology-gexf reads only one block of node attributes, so the figures are dynamic too, and hold throughout.
  yield `<?xml version="1.0" encoding="UTF-8"?>
<gexf xmlns="http://gexf.net/1.3" version="1.3">
  <meta><creator>tcover</creator>${description}</meta>
  <graph mode="dynamic" defaultedgetype="undirected" timeformat="${clock.format}" timerepresentation="interval">
    <attributes class="node" mode="dynamic">
      <attribute id="span" title="span" type="double"/>\n`;
  if (isPriced) yield '      <attribute id="cost" title="cost" type="double"/>\n';
  yield `      <attribute id="active" title="active" type="boolean"/>
    </attributes>
    <nodes>\n`;
  const throughout = during(clock, ...clock.range);
  const price = requireTime(intervalCost);
  for (const [v, key] of graph.keys.entries()) {
    const intervals = timeline.get(key) ?? [];
    const span = timelineSpan(new Map([[key, intervals]]));
    yield `      <node id="${ids[v]}" label="${ids[v]}"><attvalues><attvalue for="span" value="${span}" ${throughout}/>`;
    if (isPriced) {
      const cost = addDecimals(requireTime(span), { ...price, digits: price.digits * BigInt(intervals.length) });
      yield `<attvalue for="cost" value="${toNumber(cost)}" ${throughout}/>`;
    }
    for (const [start, end] of intervals) yield `<attvalue for="active" value="true" ${during(clock, start, end)}/>`;
    yield "</attvalues></node>\n";
  }
  yield "    </nodes>\n    <edges>\n";
  yield* edgeTexts(graph, ids, clock);
  yield "    </edges>\n  </graph>\n</gexf>\n";
}

function* edgeTexts(graph: TemporalGraph, ids: string[], clock: GexfClock): Generator<string> {
  const { order, offsets, neighbors, times, scale } = graph;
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
        yield `<spell ${during(clock, time, time)}/>`;
      }
      yield "</spells></edge>\n";
    }
  }
}

function during({ spell }: GexfClock, start: Time, end: Time): string {
  return `start="${escapeXml(spell(start))}" end="${escapeXml(spell(end))}"`;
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
