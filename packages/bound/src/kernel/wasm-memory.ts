import { KERNEL_BYTES } from "#kernel-bytes";
import { TUNING } from "../tuning.js";

/** The inner loops, from the folder `assembly`. Their arguments are addresses and counts. */
interface Loops {
  readonly memory: WebAssembly.Memory;
  solveSingles(pair: number, count: number, notes: number): number;
  solveChains(pair: number, count: number, notes: number, price: number): number;
  configure(...settings: number[]): void;
  stepRows(pair: number, count: number): number;
  loadRows(pair: number, count: number): number;
}

const PAGE = 65_536;
/** Addresses below this are left alone. Padding and point 0 use the first, whose marginal is always 0. */
const RESERVED = 64;

let compiled: WebAssembly.Module | undefined;

/** An instance of the inner loops, and its memory. It throws where there is no WebAssembly with SIMD. */
export class WasmMemory {
  readonly loops: Loops;
  // Views of the memory. They are replaced when it grows.
  doubles = new Float64Array(0);
  floats = new Float32Array(0);
  integers = new Int32Array(0);
  private top = RESERVED;

  constructor() {
    compiled ??= new WebAssembly.Module(Uint8Array.from(KERNEL_BYTES));
    this.loops = new WebAssembly.Instance(compiled).exports as unknown as Loops;
    const { momentumIntake, squareIntake, lookAhead, leastDeviation } = TUNING;
    const { gainGrowth, gainShrinkage, leastGain, mostGain } = TUNING;
    const gain = [gainGrowth, gainShrinkage, leastGain, mostGain];
    this.loops.configure(momentumIntake, squareIntake, lookAhead, leastDeviation, ...gain);
  }

  clear(): void {
    this.top = RESERVED;
  }

  /** The address of a block, which holds whatever was there before. */
  allocate(bytes: number): number {
    const { memory } = this.loops;
    const address = this.top;
    this.top += 64 * Math.ceil(bytes / 64);
    if (this.top > this.doubles.byteLength) {
      memory.grow(Math.ceil((1.25 * this.top - this.doubles.byteLength) / PAGE));
      this.doubles = new Float64Array(memory.buffer);
      this.floats = new Float32Array(memory.buffer);
      this.integers = new Int32Array(memory.buffer);
    }
    return address;
  }
}
