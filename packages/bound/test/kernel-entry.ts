// AssemblyScript. The SIMD kernel alone, for simd-kernel.ts.
import { addressesOf } from "../assembly/arrays";
import { SimdKernel } from "../assembly/simd-kernel";
import { Chains, KernelRows } from "../src/engine/kernel";

export { newFloat32Array } from "../assembly/arrays";

const kernel = new SimdKernel();
let chains!: Chains;
let rows!: KernelRows;

/** Returns the addresses of the arrays to fill. */
export function allocate(count: i32, points: i32, isSingle: bool, price: f64, rowCount: i32, windows: i32): Int32Array {
  chains = new Chains(count, points, isSingle, price);
  rows = new KernelRows(rowCount, windows);
  const ofChains: ArrayBufferView[] = [
    chains.offsets,
    chains.temperatures,
    chains.gaps,
    chains.startMeasures,
    chains.endMeasures,
  ];
  const ofRows: ArrayBufferView[] = [
    rows.offsets,
    rows.firsts,
    rows.lasts,
    rows.misses,
    rows.rates,
    rows.weights,
    rows.momenta,
    rows.squares,
    rows.gains,
  ];
  return addressesOf(ofChains.concat(ofRows));
}

export function loadKernel(): void {
  kernel.load(chains, rows);
}

export function step(): void {
  kernel.step();
}

export function storeAll(late: Float32Array, early: Float32Array): void {
  kernel.store(late, early);
}

export function bound(): f64 {
  return kernel.bound;
}

export function residual(): f64 {
  return kernel.residual;
}
