import { quote } from "@tc/model/internal";
import { edgeRecord, type XmlAttributes, type XmlHandler } from "../bytes/xml-handler.js";
import type { Collector } from "../collect/collector.js";
import type { Reading } from "../reading/reading.js";
import { entriesOf, parseTimeset, type Spell } from "../time/timeset.js";
import { zoneNamed } from "../time/zone.js";
import type { RecordReader } from "./record-reader.js";

type Presence = (string | Spell)[];

/** A node or an edge whose end tag is still to come. */
interface Item {
  readonly kind: "node" | "edge";
  readonly attributes: XmlAttributes;
  readonly line: number;
  readonly values: Map<string, unknown>;
  readonly spells: Presence;
  /** When its dynamic attributes have values. */
  readonly valueTimes: Map<string, string | Spell>;
}

/** An edge's times are its spells, else its own, else its attribute values', else its slice's. Or one is an attribute. */
export class GexfHandler implements XmlHandler {
  private readonly titles = {
    node: new Map<string | undefined, string>(),
    edge: new Map<string | undefined, string>(),
  };
  private readonly defaults = { node: new Map<string, string>(), edge: new Map<string, string>() };
  /** Whose attributes are being declared, and the title of the last. */
  private declaring: Item["kind"] = "node";
  private title = "";
  private slice: Presence = [];
  /** Nodes may hold nodes and edges. */
  private readonly items: Item[] = [];

  constructor(
    private readonly records: RecordReader,
    private readonly collector: Collector,
    private readonly reading: Reading,
  ) {
    // In a dynamic graph, an edge with no times is always present.
    records.defaults = { spells: [["", ""]] };
  }

  open(name: string, attributes: XmlAttributes, line: number): void {
    const item = this.items.at(-1);
    if (name === "edge" || name === "node") {
      const values = new Map(this.defaults[name]);
      this.items.push({ kind: name, attributes, line, values, spells: [], valueTimes: new Map() });
      if (name === "node" && attributes.id !== undefined) this.collector.names.declare(attributes.id, line);
    } else if (item !== undefined) this.openIn(item, name, attributes);
    else if (name === "graph") this.openGraph(attributes, line);
    else if (name === "attributes") this.declaring = attributes.class === "edge" ? "edge" : "node";
    else if (name === "attribute") {
      this.title = attributes.title || String(attributes.id);
      this.titles[this.declaring].set(attributes.id, this.title);
    }
  }

  close(name: string, text: string): void {
    if (name === "default") this.defaults[this.declaring].set(this.title, text);
    const item = name === "edge" || name === "node" ? this.items.pop() : undefined;
    if (item === undefined) return;
    const { attributes, values } = item;
    if (name === "node") {
      this.collector.names.describe(attributes.id, [["label", attributes.label], ...values]);
      return;
    }
    const choices = [item.spells, presenceOf(attributes), [...item.valueTimes.values()], this.slice];
    const spells = choices.find((presence) => presence.length > 0);
    if (spells !== undefined) values.set("spells", spells);
    const own = Object.entries(attributes).filter(([key]) => /^(?:weight|label|time|date)$/.test(key));
    this.records.add(edgeRecord(attributes, [...own, ...values]), item.line);
  }

  private openGraph(attributes: XmlAttributes, line: number): void {
    const { mode, timeformat = "", timezone } = attributes;
    const { times } = this.collector;
    this.slice = mode === "slice" ? presenceOf(attributes) : [];
    times.arePlain = /^(?:double|float|integer|long)$/i.test(timeformat);
    if (!timezone || this.reading.options.timeZone !== undefined) return;
    times.dates.zone = zoneNamed(timezone);
    if (times.zone === undefined) {
      const cause = `the graph's timezone ${quote(timezone)} is unknown. Pass --time-zone.`;
      throw this.reading.error(cause, { line, option: "timeZone" });
    }
  }

  private openIn(item: Item, name: string, attributes: XmlAttributes): void {
    if (name === "spell" || name === "slice") {
      const presence = presenceOf(attributes);
      for (const entry of presence.length > 0 ? presence : [["", ""] as const]) item.spells.push(entry);
    } else if (name === "attvalue") {
      const id = attributes.for ?? attributes.id;
      item.values.set(this.titles[item.kind].get(id) ?? String(id), attributes.value);
      for (const entry of presenceOf(attributes)) item.valueTimes.set(String(entry), entry);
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
