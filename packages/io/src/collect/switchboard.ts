import { counted, quote } from "@tc/model/internal";
import { opensEdge } from "../columns/edge-states.js";
import { LIMITS } from "../reading/limits.js";
import type { Reading } from "../reading/reading.js";
import type { Collector, Meeting } from "./collector.js";

/** Joins the row that opens an edge and the one that closes it into one edge that lasts. */
export class Switchboard {
  /** By pair: the row that opened it, or null once it is closed. */
  private readonly edges = new Map<string, Meeting | null>();
  private idle = 0;

  constructor(
    private readonly reading: Reading,
    private readonly collector: Collector,
  ) {}

  add(meeting: Meeting, word: string): void {
    const { edges, collector } = this;
    const { sources, targets, when, line } = meeting;
    const opens = opensEdge(word.trim());
    const time = collector.times.read(String(when));
    if (opens === undefined) collector.reject(`${quote(word)} neither opens nor closes an edge`, line);
    else if ("fault" in time) collector.add(meeting);
    else {
      const pair = [String(sources), String(targets)].sort().join(" ");
      const opener = edges.get(pair);
      if (opens ? opener : opener === null) this.idle++;
      else if (opens) edges.set(pair, meeting);
      else {
        const { record } = opener ?? meeting;
        collector.add({ ...meeting, record, when: [[String(opener?.when ?? ""), String(when)]] });
        edges.set(pair, null);
      }
    }
    this.reading.limitCount(edges.size, LIMITS.undecidedRows, "pairs that open and close", line);
  }

  finish(): void {
    for (const opener of this.edges.values()) {
      if (opener !== null) this.collector.add({ ...opener, when: [[String(opener.when), ""]] });
    }
    if (this.idle === 0) return;
    this.reading.note(
      "idle",
      `${counted(this.idle, "row")} opened an open edge or closed a closed one, and changed nothing.`,
    );
  }
}
