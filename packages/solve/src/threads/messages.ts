import type { Cover, GraphIndex } from "@tc/model/algorithm";
import type { Budget, ProblemData, Proof } from "@tc/model/internal";
import type { SearcherOptions } from "@tc/search/internal";

/** A search or a bound, to be done in rounds. */
export interface Job extends Omit<SearcherOptions, "problem">, Budget {
  problem: ProblemData;
  kind: "search" | "bound";
  index: GraphIndex;
  cover: Cover;
  /** That cover is only a stand-in, and a search makes its own first one. */
  isRough: boolean;
  /** For the bound: where its rows may use the conflict between two windows of one vertex. */
  emptyGaps?: Uint8Array;
}

export interface Round {
  /** Only in the first round. */
  job?: Job;
  /** The round ends at this fraction of the job, or after this many seconds. */
  until: number;
  seconds: number;
  /** For the bound: a shorter cover than it knows of. */
  cover?: Cover;
  /** For a search: the bound's latest hint. */
  hint?: Cover;
  /** Asks for all that the job has: the last steps of a search, the rows of a bound. */
  collect?: boolean;
}

export interface Reply {
  /** The job has nothing left to do. */
  isDone: boolean;
  /** Where the search improved. */
  cover?: Cover;
  /** The bound in floating point, and a little less that is sure to hold. */
  estimate?: number;
  bound?: number;
  proof?: Proof;
  /** At times, the intervals that the bound's weights favour. They need not cover. */
  hint?: Cover;
}
