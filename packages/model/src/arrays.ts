/** Smaller arrays are cheaper to copy to a worker than to allocate as shared memory. */
const SHARED_FROM_BYTES = 1 << 20;

function allocate(bytes: number): ArrayBufferLike {
  const isShared = bytes >= SHARED_FROM_BYTES && typeof SharedArrayBuffer === "function";
  return isShared ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes);
}

/** An array that reaches a worker without a copy, where the platform allows it. */
export function sharedInt32(length: number): Int32Array {
  return new Int32Array(allocate(4 * length));
}

/** An array that reaches a worker without a copy, where the platform allows it. */
export function sharedFloat64(length: number): Float64Array {
  return new Float64Array(allocate(8 * length));
}

/** A copy of an array, padded with zeros to a greater length. */
export function grown<T extends Uint8Array | Int16Array | Int32Array | Float64Array>(array: T, length: number): T {
  const copy = new (array.constructor as new (length: number) => T)(length);
  copy.set(array);
  return copy;
}

/** The next length of a growing column. Pages cost nothing until they are written, so large steps only save copying. */
export function nextCapacity(length: number): number {
  return (length < 1 << 26 ? 4 : 2) * length;
}
