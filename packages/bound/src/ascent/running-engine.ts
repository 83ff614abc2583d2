import type { Cover, Problem } from "@tc/model/algorithm";
import type { BestRows } from "../engine/best-rows.js";
import type { Engine } from "../engine/engine.js";
import type { Scales } from "./scales.js";

export interface AscentOptions {
  /** Any whose costs add up. */
  problem: Problem;
  seed: number;
  /** Any cover of the index. It gives the first rows, and the scale of the steps. */
  cover: Cover;
  /** From `emptyGaps`. With it, rows may also use the conflict between two windows of one vertex. */
  emptyGaps?: Uint8Array;
}

/** The methods that take and return only numbers, and so are the same in WebAssembly. */
export type Stages = Omit<Engine, "best" | "median" | "useScales">;

export type PoolRows = Pick<BestRows, "weights" | "offsets" | "misses" | "firsts" | "lasts">;

/** An engine in either language. The arrays that it returns hold only until the next call. */
export interface RunningEngine {
  readonly stages: Stages;
  useScales(scales: Scales): void;
  bestRows(): PoolRows;
  medianIntervals(): Cover;
  collectGarbage(): void;
}
