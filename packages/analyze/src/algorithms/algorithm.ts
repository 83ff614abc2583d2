import type { Certificate } from "@tc/bound";
import type { Solution, SolverOptions, TemporalGraph, Timeline } from "@tc/model";
import type { About } from "@tc/model/algorithm";

export interface RunOptions extends SolverOptions {
  /** Stop when proven this near the optimum. Only `auto` can. */
  gap?: number;
  /** A multiple of the counted work that `auto` does without a time limit. */
  effort?: number;
  /** Only `auto` uses more than one. */
  threads?: number;
  /** A timeline to start from, perhaps of an earlier log. Only `auto` and `search` can. */
  start?: Timeline;
  /** Prove a lower bound too, with any algorithm. */
  certificate?: boolean;
  /** Run one of the paper's algorithms as published, without dropping slack. */
  literal?: boolean;
  /** Round by conditional expectations. */
  derandomize?: boolean;
}

export type Result = Solution & { certificate?: Certificate };

/** What an algorithm says of itself, with the defaults filled in, and the means to run it. */
export interface Algorithm extends Required<Omit<About, "requires">> {
  /** Why it cannot serve these options, or this graph if one is given; undefined if it can. */
  refusal(graph: TemporalGraph | undefined, options?: RunOptions): string | undefined;
  run(graph: TemporalGraph, options?: RunOptions): Promise<Result>;
}

export type Solver = (graph: TemporalGraph, options: RunOptions) => Result | Promise<Result>;
