import type { VertexNames } from "../collect/vertex-names.js";
import type { RecordReader } from "./record-reader.js";
import { edgeRecord, type XmlAttributes, type XmlHandler } from "./xml-handler.js";

/** GraphML has no notion of time, so an edge's data are the fields among which the time is looked for. */
export class GraphmlHandler implements XmlHandler {
  private readonly keyNames = new Map<string | undefined, string>();
  private readonly defaults = new Map<string, string>();
  /** The name of the edge key or the data that is open. */
  private field: string | undefined;
  private edge: { attributes: XmlAttributes; line: number; values: Map<string, string> } | undefined;

  constructor(
    private readonly records: RecordReader,
    private readonly names: VertexNames,
  ) {}

  open(name: string, attributes: XmlAttributes, line: number): void {
    if (name === "key") {
      const isForEdges = attributes.for === undefined || attributes.for === "edge" || attributes.for === "all";
      this.field = isForEdges ? (attributes["attr.name"] ?? attributes.id) : undefined;
      if (this.field !== undefined) this.keyNames.set(attributes.id, this.field);
    } else if (name === "node" && attributes.id !== undefined) this.names.declare(attributes.id, line);
    else if (name === "edge") this.edge = { attributes, line, values: new Map(this.defaults) };
    else if (name === "data") this.field = this.keyNames.get(attributes.key) ?? attributes.key;
    else if (name === "hyperedge") this.records.reject("a hyperedge is no interaction of two vertices", line);
  }

  close(name: string, text: string): void {
    const { edge, field } = this;
    if (name === "default" && field !== undefined) this.defaults.set(field, text);
    else if (name === "data" && field !== undefined) edge?.values.set(field, text);
    else if (name === "edge" && edge !== undefined) {
      // Some writers put the time on the element itself.
      const own = Object.entries(edge.attributes).filter(([key]) => !/^(?:id|directed|\w+port)$/.test(key));
      this.records.add(edgeRecord(edge.attributes, [...own, ...edge.values]), edge.line);
      this.edge = undefined;
    }
  }
}
