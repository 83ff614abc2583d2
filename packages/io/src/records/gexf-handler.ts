import type { VertexNames } from "../collect/vertex-names.js";
import { entriesOf, parseTimeset, type Spell } from "../time/timeset.js";
import type { RecordReader } from "./record-reader.js";
import { edgeRecord, type XmlAttributes, type XmlHandler } from "./xml-handler.js";

type Presence = (string | Spell)[];

interface OpenEdge {
  readonly attributes: XmlAttributes;
  readonly line: number;
  readonly values: Map<string, unknown>;
  readonly spells: Presence;
  /** When its dynamic attributes have values. */
  readonly valueTimes: Map<string, string | Spell>;
}

/** An edge's times are its spells, else its own, else its attribute values', else its slice's. Or one is an attribute. */
export class GexfHandler implements XmlHandler {
  private readonly titles = new Map<string | undefined, string>();
  private isInEdgeAttributes = false;
  private slice: Presence = [];
  private edge: OpenEdge | undefined;

  constructor(
    private readonly records: RecordReader,
    private readonly names: VertexNames,
  ) {
    // In a dynamic graph, an edge with no times is always present.
    records.defaults = { spells: [["", ""]] };
  }

  open(name: string, attributes: XmlAttributes, line: number): void {
    const { edge } = this;
    if (name === "edge") this.edge = { attributes, line, values: new Map(), spells: [], valueTimes: new Map() };
    else if (edge !== undefined) this.openInEdge(edge, name, attributes);
    else if (name === "node" && attributes.id !== undefined) this.names.declare(attributes.id, line);
    else if (name === "graph") this.slice = attributes.mode === "slice" ? presenceOf(attributes) : [];
    else if (name === "attributes") this.isInEdgeAttributes = attributes.class === "edge";
    else if (name === "attribute" && this.isInEdgeAttributes) this.titles.set(attributes.id, attributes.title ?? "");
  }

  close(name: string): void {
    const { edge } = this;
    if (name !== "edge" || edge === undefined) return;
    const { attributes, values } = edge;
    const choices = [edge.spells, presenceOf(attributes), [...edge.valueTimes.values()], this.slice];
    const spells = choices.find((presence) => presence.length > 0);
    if (spells !== undefined) values.set("spells", spells);
    const own = Object.entries(attributes).filter(([key]) => /^(?:weight|label|time|date)$/.test(key));
    this.records.add(edgeRecord(attributes, [...own, ...values]), edge.line);
    this.edge = undefined;
  }

  private openInEdge(edge: OpenEdge, name: string, attributes: XmlAttributes): void {
    if (name === "spell" || name === "slice") {
      const presence = presenceOf(attributes);
      for (const entry of presence.length > 0 ? presence : [["", ""] as const]) edge.spells.push(entry);
    } else if (name === "attvalue") {
      const id = attributes.for ?? attributes.id;
      edge.values.set(this.titles.get(id) || String(id), attributes.value);
      for (const entry of presenceOf(attributes)) edge.valueTimes.set(String(entry), entry);
    }
  }
}

function presenceOf({ timestamp, timestamps, intervals, ...ends }: XmlAttributes): Presence {
  if (timestamp !== undefined) return [timestamp];
  const list = timestamps ?? intervals;
  if (list !== undefined) {
    const timeset = parseTimeset(list.trim());
    if (timeset === undefined) return [list];
    return [...entriesOf(timeset, timestamps !== undefined || timeset.kind === "instants" ? "instants" : "spells")];
  }
  const [start, end] = [ends.start ?? ends.startopen, ends.end ?? ends.endopen];
  return start === undefined && end === undefined ? [] : [[start ?? "", end ?? ""]];
}
