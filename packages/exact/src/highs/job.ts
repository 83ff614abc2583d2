import type { Cover, GraphIndex } from "@tc/model/algorithm";
import type { ProblemData, Rows } from "@tc/model/internal";
import type { Bounds } from "../parts.js";

/** One graph for highs, as plain data. For the longest interval it has several intervals a vertex. */
export interface Job {
  readonly problem: ProblemData;
  readonly index: GraphIndex;
  /** Without one, highs gets the plain model of the total span, and no other help. */
  readonly cover?: Cover;
  readonly rows?: Rows;
  /** A value that is known to be needed, here or in another component. Reaching it ends the job. */
  readonly enough: bigint;
  readonly seconds: number;
  /** The counted work that it may take, as `JobBudget` counts it; unlimited by default. */
  readonly work?: number;
}

/** Hears each better cover or bound. */
export type Listener = (found: Partial<Bounds>) => void;

/** What a worker sends: findings, and then the end of the job. */
export type Reply = { found: Partial<Bounds> } | { failure: string | undefined; workLeft?: number };

/** What a worker is sent. */
export interface Request {
  readonly job: Job;
  readonly compiled: WebAssembly.Module;
}
