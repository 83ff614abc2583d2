import type { GraphIndex } from "@tc/model/algorithm";
import { crowdedShare } from "@tc/model/internal";
import { Engine } from "../engine/engine.js";
import { PlainKernel } from "./plain-kernel.js";
import type { AscentOptions, RunningEngine } from "./running-engine.js";
import { wasmEngine } from "./wasm-engine.js";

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
