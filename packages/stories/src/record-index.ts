import type { RecordedGraph } from "@tc/model";

/** Leads from a position of the graph's index back to its records, which are counted from 0 here. */
export class RecordIndex {
  /** Some record gave several interactions. */
  readonly hasLists: boolean;
  /** By the lesser of an interaction's two positions: its first link plus 1. A link is a place in `records.positions`. */
  private readonly heads: Int32Array;
  private readonly nextLinks: Int32Array;
  private readonly recordOfLink: Int32Array;
  private readonly twins: Int32Array;

  constructor({ graph: { twins }, records: { count, offsets, positions } }: RecordedGraph) {
    this.twins = twins;
    this.heads = new Int32Array(twins.length);
    this.nextLinks = new Int32Array(positions.length);
    this.recordOfLink = new Int32Array(positions.length);
    let hasLists = false;
    for (let record = count - 1; record >= 0; record--) {
      hasLists ||= offsets[record + 1] - offsets[record] > 1;
      for (let link = offsets[record]; link < offsets[record + 1]; link++) {
        const lesser = Math.min(positions[link], twins[positions[link]]);
        this.recordOfLink[link] = record;
        this.nextLinks[link] = this.heads[lesser];
        this.heads[lesser] = link + 1;
      }
    }
    this.hasLists = hasLists;
  }

  /** The first record that gave a position. */
  firstAt(position: number): number {
    return this.recordOfLink[this.heads[Math.min(position, this.twins[position])] - 1];
  }

  /** Visits the records of the positions from `from` up to `to`; one that gave several of them, for each. */
  forEach(from: number, to: number, visit: (record: number) => void): void {
    const { heads, nextLinks, recordOfLink, twins } = this;
    for (let p = from; p < to; p++) {
      for (let link = heads[Math.min(p, twins[p])]; link > 0; link = nextLinks[link - 1]) visit(recordOfLink[link - 1]);
    }
  }
}
