import type { Cover, GraphIndex } from "@tc/model/algorithm";
import { crowdedShare } from "@tc/model/internal";
import type { BestRows } from "../engine/best-rows.js";
import { Engine } from "../engine/engine.js";
import type { AscentOptions } from "./ascent.js";
import { PlainKernel } from "./plain-kernel.js";
import type { Scales } from "./scales.js";
import { wasmEngine } from "./wasm-engine.js";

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

/** WebAssembly is fast from its first millisecond, while JavaScript spends most of a short run being compiled. */
export function startEngine(index: GraphIndex, options: AscentOptions): RunningEngine {
  const complete = { ...options, emptyGaps: options.emptyGaps ?? new Uint8Array(0) };
  const crowding = crowdedShare(index);
  const compiled = wasmEngine(index, complete, crowding);
  if (compiled !== undefined) return compiled;

  const { problem, cover, seed, emptyGaps } = complete;
  const engine = new Engine(new PlainKernel(), index, problem, cover, seed, emptyGaps, crowding);
  return {
    stages: engine,
    useScales: ({ counts, lengths }) => engine.useScales(counts, lengths),
    bestRows: () => engine.best,
    medianIntervals: () => engine.median,
    collectGarbage() {},
  };
}
