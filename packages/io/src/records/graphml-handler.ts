import { edgeRecord, type XmlAttributes, type XmlHandler } from "../bytes/xml-handler.js";
import type { VertexNames } from "../names/vertex-names.js";
import type { RecordReader } from "./record-reader.js";

/** A node, an edge or another element with data of its own, whose end tag is still to come. */
interface Item {
  readonly attributes: XmlAttributes;
  readonly line: number;
  readonly values: Map<string, string>;
}

const OWNERS = new Set(["node", "edge", "graph", "port", "hyperedge"]);

/** GraphML has no notion of time, so an edge's data are the fields among which the time is looked for. */
export class GraphmlHandler implements XmlHandler {
  private readonly keyNames = new Map<string | undefined, string>();
  private readonly defaults = { node: new Map<string, string>(), edge: new Map<string, string>() };
  /** The name of the key or the data that is open, and what that key is for. */
  private field = "";
  private domain = "all";
  /** Nodes and edges may hold graphs. */
  private readonly items: Item[] = [];

  constructor(
    private readonly records: RecordReader,
    private readonly names: VertexNames,
  ) {}

  open(name: string, attributes: XmlAttributes, line: number): void {
    if (name === "key") {
      [this.field, this.domain] = [attributes["attr.name"] ?? attributes.id ?? "", attributes.for ?? "all"];
      this.keyNames.set(attributes.id, this.field);
    } else if (name === "data") this.field = this.keyNames.get(attributes.key) ?? attributes.key ?? "";
    else if (OWNERS.has(name)) {
      const values = new Map(name === "node" || name === "edge" ? this.defaults[name] : []);
      this.items.push({ attributes, line, values });
      if (name === "node" && attributes.id !== undefined) this.names.declare(attributes.id, line);
      if (name === "hyperedge") this.records.reject("a hyperedge is no interaction of two vertices", line);
    }
  }

  close(name: string, text: string): void {
    const { field, domain, items } = this;
    if (name === "default") {
      for (const kind of ["node", "edge"] as const) {
        if (domain === kind || domain === "all") this.defaults[kind].set(field, text);
      }
    } else if (name === "data") items.at(-1)?.values.set(field, text);
    // yEd keeps a node's label among its graphics.
    else if (name === "NodeLabel" && text !== "") items.at(-1)?.values.set("label", text);
    const item = OWNERS.has(name) ? items.pop() : undefined;
    if (item === undefined) return;
    if (name === "node") this.names.describe(item.attributes.id, item.values);
    else if (name === "edge") {
      // Some writers put the time on the element itself.
      const own = Object.entries(item.attributes).filter(([key]) => !/^(?:id|directed|\w+port)$/.test(key));
      this.records.add(edgeRecord(item.attributes, [...own, ...item.values]), item.line);
    }
  }
}
