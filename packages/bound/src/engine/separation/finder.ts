import type { GraphIndex, Random } from "@tc/model/algorithm";
import type { Breakpoints } from "../breakpoints.js";
import type { f64 } from "../numbers.js";
import type { RowPool } from "../row-pool.js";
import { CutFilter } from "./cut-filter.js";
import { PairTable } from "./pair-table.js";

/** What finders work with. */
export class Context {
  readonly pairs: PairTable;
  readonly filter: CutFilter;

  constructor(
    readonly index: GraphIndex,
    readonly points: Breakpoints,
    readonly pool: RowPool,
    readonly random: Random,
  ) {
    this.pairs = new PairTable(index);
    this.filter = new CutFilter(pool, points);
  }
}

/** One way to look for violated rows. */
export abstract class Finder {
  /** Starts its turn in a round. */
  open(): f64 {
    return 0;
  }

  /** Runs until it returns 0, before the tries of that turn. */
  prepareSome(): f64 {
    return 0;
  }

  /** Tries once and returns the work, or 0 if there is nothing more to try in this round. */
  abstract attempt(): f64;
}
