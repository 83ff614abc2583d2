import { SolverError } from "@tc/model";
import { KERNEL_BYTES } from "#kernel-bytes";

/** The inner loops, from the folder `assembly`. Their arguments are addresses and counts. */
interface Loops {
  readonly memory: WebAssembly.Memory;
  solveCouples(couple: number, count: number, notes: number): number;
  stepCouples(couple: number, count: number): number;
  loadCouples(couple: number, count: number): number;
}

const PAGE = 65_536;
/** Addresses below this are left alone. A padding slot points at the first, whose chance is always 0. */
const RESERVED = 64;

let compiled: WebAssembly.Module | undefined;

/** The WebAssembly side of one ascent. Each round lays out its memory anew. */
export class Kernel {
  readonly loops: Loops;
  // Views of the memory. They are replaced when it grows.
  doubles = new Float64Array(0);
  floats = new Float32Array(0);
  integers = new Int32Array(0);
  private top = RESERVED;

  constructor() {
    try {
      compiled ??= new WebAssembly.Module(Uint8Array.from(KERNEL_BYTES));
      this.loops = new WebAssembly.Instance(compiled).exports as unknown as Loops;
    } catch (cause) {
      throw new SolverError(`The lower bound needs WebAssembly with SIMD, which failed to start: ${cause}`, { cause });
    }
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
