import type { GraphIndex } from "@tc/model/algorithm";
import { ENGINE_BYTES } from "#engine-bytes";
import { TUNING } from "../tuning.js";
import type { AscentOptions, RunningEngine, Stages } from "./running-engine.js";
import { WasmInstance } from "./wasm-instance.js";

/** What assembly/engine.ts exports. */
interface Exports extends Stages {
  newIndex(size: number, ...arrays: number[]): number;
  newProblem(limit: number, price: number, hasLimit: boolean, hasOneFreeInterval: boolean): number;
  newCover(...arrays: number[]): number;
  start(index: number, problem: number, cover: number, seed: number, emptyGaps: number, crowding: number): void;
  useScales(counts: number, lengths: number): void;
  outputs(): number;
}

/** About what the engine holds for each, beside its rows. */
const POSITION_BYTES = 21;
const VERTEX_BYTES = 120;

let compiled: WebAssembly.Module | undefined;

/** The engine in WebAssembly, on its own copy of the graph, if that can run here. */
export function wasmEngine(
  index: GraphIndex,
  options: Required<AscentOptions>,
  crowding: number,
): RunningEngine | undefined {
  if (POSITION_BYTES * index.times.length + VERTEX_BYTES * index.order > TUNING.mostCopiedBytes) return undefined;
  try {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(ENGINE_BYTES), (byte) => byte.charCodeAt(0)));
    return startIn(new WasmInstance(compiled), index, options, crowding);
  } catch {
    // Some browsers lack SIMD or grant too little memory, and some pages forbid WebAssembly.
    return undefined;
  }
}

function startIn(
  instance: WasmInstance<Exports>,
  { size, offsets, neighbors, times, twins }: GraphIndex,
  { problem, cover, seed, emptyGaps }: Required<AscentOptions>,
  crowding: number,
): RunningEngine {
  const { exports } = instance;
  exports.start(
    exports.newIndex(size, ...[offsets, neighbors, times, twins].map((array) => instance.copyIn(array))),
    exports.newProblem(problem.intervalsPerVertex, problem.intervalCost, problem.hasLimit, problem.hasOneFreeInterval),
    exports.newCover(...[cover.offsets, cover.starts, cover.ends].map((array) => instance.copyIn(array))),
    seed,
    instance.copyIn(emptyGaps),
    crowding,
  );

  const integers = (address: number): Int32Array => instance.view(address, Int32Array);
  const doubles = (address: number): Float64Array => instance.view(address, Float64Array);
  return {
    stages: exports,
    useScales: ({ counts, lengths }) => exports.useScales(instance.copyIn(counts), instance.copyIn(lengths)),
    bestRows() {
      const [weights, ...others] = integers(exports.outputs());
      const [offsets, misses, firsts, lasts] = others.slice(0, 4).map(integers);
      return { weights: doubles(weights), offsets, misses, firsts, lasts };
    },
    medianIntervals() {
      const [offsets, starts, ends] = integers(exports.outputs()).slice(-3);
      return { offsets: integers(offsets), starts: doubles(starts), ends: doubles(ends) };
    },
    collectGarbage: exports.__collect,
  };
}
