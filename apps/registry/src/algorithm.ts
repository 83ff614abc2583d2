import type { Certificate } from "@tc/bound";
import type { Solution, SolverOptions, TemporalGraph } from "@tc/model";

export interface RunOptions extends SolverOptions {
  /** Stop when proven this near the optimum. Only `auto` can. */
  gap?: number;
  /** A multiple of the counted work that `auto` does without a time limit. */
  effort?: number;
  /** Only `auto` uses more than one. */
  threads?: number;
  /** Prove a lower bound too, with any algorithm. */
  certificate?: boolean;
  /** Run one of the paper's algorithms as published, without dropping slack. */
  literal?: boolean;
  /** Round by conditional expectations. */
  derandomize?: boolean;
}

export type Result = Solution & { certificate?: Certificate };

export interface Algorithm {
  readonly name: string;
  readonly summary: string;
  /** Whether it has a timeline to give when it is stopped. */
  readonly anytime: boolean;
  /** Why it cannot serve these options, or this graph if one is given; undefined if it can. */
  refusal(graph: TemporalGraph | undefined, options?: RunOptions): string | undefined;
  run(graph: TemporalGraph, options?: RunOptions): Promise<Result>;
}

export type Solver = (graph: TemporalGraph, options: RunOptions) => Result | Promise<Result>;
