// AssemblyScript. One engine with the SIMD kernel, as the plain functions that WebAssembly can export.
import { Engine } from "../src/engine/engine";
import { addressesOf } from "./arrays";
import { Cover, GraphIndex, Problem } from "./model";
import { SimdKernel } from "./simd-kernel";

export { newFloat32Array, newFloat64Array, newInt32Array, newUint8Array } from "./arrays";

let engine!: Engine;

export function newIndex(
  size: i32,
  offsets: Int32Array,
  neighbors: Int32Array,
  times: Float64Array,
  twins: Int32Array,
): GraphIndex {
  return new GraphIndex(offsets.length - 1, size, offsets, neighbors, times, twins);
}

export function newProblem(limit: f64, price: f64, hasLimit: bool, hasOneFreeInterval: bool): Problem {
  return new Problem(limit, price, hasLimit, hasOneFreeInterval);
}

export function newCover(offsets: Int32Array, starts: Float64Array, ends: Float64Array): Cover {
  return new Cover(offsets, starts, ends);
}

export function start(
  index: GraphIndex,
  problem: Problem,
  cover: Cover,
  seed: f64,
  emptyGaps: Uint8Array,
  crowding: f64,
): void {
  engine = new Engine(new SimdKernel(), index, problem, cover, seed, emptyGaps, crowding);
}

export function useScales(counts: Float32Array, lengths: Float64Array): void {
  engine.useScales(counts, lengths);
}

export function addSomeFirstRows(cost: f64): f64 {
  return engine.addSomeFirstRows(cost);
}

export function markPoints(): f64 {
  return engine.markPoints();
}

export function numberSomePoints(): f64 {
  return engine.numberSomePoints();
}

export function setHeat(heat: f64): f64 {
  return engine.setHeat(heat);
}

export function loadKernel(): f64 {
  return engine.loadKernel();
}

export function step(): f64 {
  return engine.step();
}

export function unloadKernel(): f64 {
  return engine.unloadKernel();
}

export function indexSomePairs(): f64 {
  return engine.indexSomePairs();
}

export function openSeparation(budget: f64, step: i32): f64 {
  return engine.openSeparation(budget, step);
}

export function separateSome(): f64 {
  return engine.separateSome();
}

export function newRows(): i32 {
  return engine.newRows();
}

export function residual(): f64 {
  return engine.residual();
}

export function bestBound(): f64 {
  return engine.bestBound();
}

/** The addresses of the arrays of the best rows, and then of the median intervals. */
export function outputs(): Int32Array {
  const { best, median } = engine;
  const arrays: ArrayBufferView[] = [
    best.weights,
    best.offsets,
    best.misses,
    best.firsts,
    best.lasts,
    median.offsets,
    median.starts,
    median.ends,
  ];
  return addressesOf(arrays);
}
