import type { RecordedGraph } from "@tc/model";

/** Lists of links, one for each interaction. A link is a place in `records.positions`, plus 1, and 0 ends a list. */
interface Lists {
  /** By the lesser of an interaction's two positions. */
  readonly heads: Int32Array;
  readonly nextLinks: Int32Array;
  /** Absent where each record has one link. */
  readonly recordOfLink?: Int32Array;
}

/** Leads from a position of the graph's index back to its records, which are counted from 0 here. */
export class RecordIndex {
  /** Some record gave several interactions. */
  readonly hasLists: boolean;
  /** Made on first use, which without such records is after the ranking has let go of its memory. */
  private lists: Lists | undefined;

  constructor(private readonly log: RecordedGraph) {
    const { count, offsets } = log.records;
    let record = 0;
    while (record < count && offsets[record + 1] - offsets[record] <= 1) record++;
    this.hasLists = record < count;
  }

  /** The first record that gave a position. */
  firstAt(position: number): number {
    const { heads, recordOfLink } = this.lists ?? this.link();
    const link = heads[Math.min(position, this.log.graph.twins[position])] - 1;
    return recordOfLink?.[link] ?? link;
  }

  /** Visits the records of the positions from `from` up to `to`; one that gave several of them, for each. */
  forEach(from: number, to: number, visit: (record: number) => void): void {
    const { heads, nextLinks, recordOfLink } = this.lists ?? this.link();
    const { twins } = this.log.graph;
    for (let p = from; p < to; p++) {
      for (let link = heads[Math.min(p, twins[p])]; link > 0; link = nextLinks[link - 1])
        visit(recordOfLink === undefined ? link - 1 : recordOfLink[link - 1]);
    }
  }

  private link(): Lists {
    const { twins } = this.log.graph;
    const { count, offsets, positions } = this.log.records;
    const [heads, nextLinks] = [new Int32Array(twins.length), new Int32Array(positions.length)];
    for (let link = positions.length - 1; link >= 0; link--) {
      const lesser = Math.min(positions[link], twins[positions[link]]);
      if (heads[lesser] > 0) nextLinks[link] = heads[lesser];
      heads[lesser] = link + 1;
    }
    const recordOfLink = this.hasLists || count !== positions.length ? new Int32Array(positions.length) : undefined;
    for (let record = 0; recordOfLink !== undefined && record < count; record++) {
      for (let link = offsets[record]; link < offsets[record + 1]; link++) recordOfLink[link] = record;
    }
    this.lists = { heads, nextLinks, recordOfLink };
    return this.lists;
  }
}
