import type { GraphIndex, Random } from "@tc/model/algorithm";
import type { Breakpoints } from "../ascent/breakpoints.js";
import type { RowPool } from "../ascent/row-pool.js";
import type { Task } from "../work.js";
import type { CutFilter } from "./cut-filter.js";
import type { PairTable } from "./pair-table.js";

/** What finders work with. */
export interface Context {
  readonly index: GraphIndex;
  readonly pairs: PairTable;
  readonly points: Breakpoints;
  readonly pool: RowPool;
  readonly filter: CutFilter;
  readonly random: Random;
}

/** One way to look for violated rows. */
export interface Finder {
  /** Its part of the work, against the others', while all of them pay alike. */
  readonly share: number;
  /** The step of the ascent from which the marginals are settled enough for it. */
  readonly firstStep: number;
  /** Runs before its tries in a round. */
  prepare?(): Task;
  /** Tries once and returns the work, or 0 if there is nothing more to try in this round. */
  attempt(): number;
}
