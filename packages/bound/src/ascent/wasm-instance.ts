import { TUNING, WORK } from "../tuning.js";

type NumberArray = Uint8Array | Int32Array | Float32Array | Float64Array;

interface ArrayType<T> {
  new (buffer: ArrayBuffer, byteOffset: number, length: number): T;
  readonly BYTES_PER_ELEMENT: number;
}

/** What assembly/arrays.ts and the runtime export. Objects cross as their addresses. */
interface Runtime extends Record<`new${NumberArray[typeof Symbol.toStringTag]}`, (length: number) => number> {
  readonly memory: WebAssembly.Memory;
  __collect(): void;
}

/** An instance of a module that compile-engine.mjs made, and the way into and out of its memory. */
export class WasmInstance<Exports> {
  readonly exports: Exports & Runtime;

  constructor(module: WebAssembly.Module) {
    const abort = (): never => {
      throw new RangeError("An index or a length is out of range in the bound's WebAssembly.");
    };
    const { exports } = new WebAssembly.Instance(module, { TUNING, WORK, env: { abort } });
    this.exports = exports as unknown as Exports & Runtime;
  }

  /** Returns the address of the copy. */
  copyIn(array: NumberArray): number {
    const address = this.exports[`new${array[Symbol.toStringTag]}`](array.length);
    this.view(address, Uint8Array).set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
    return address;
  }

  /** The array at an address, until the memory grows. */
  view<T>(address: number, Type: ArrayType<T>): T {
    const { buffer } = this.exports.memory;
    const [, start, bytes] = new Uint32Array(buffer, address >>> 0, 3);
    return new Type(buffer, start, bytes / Type.BYTES_PER_ELEMENT);
  }
}
