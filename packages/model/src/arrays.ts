/** Smaller arrays are cheaper to copy to a worker than to allocate as shared memory. */
const SHARED_FROM_BYTES = 1 << 20;

function isShared(bytes: number): boolean {
  return bytes >= SHARED_FROM_BYTES && typeof SharedArrayBuffer === "function";
}

/** An array that reaches a worker without a copy, where the platform allows it. */
export function sharedInt32(length: number): Int32Array {
  return isShared(4 * length) ? new Int32Array(new SharedArrayBuffer(4 * length)) : new Int32Array(length);
}

/** An array that reaches a worker without a copy, where the platform allows it. */
export function sharedFloat64(length: number): Float64Array {
  return isShared(8 * length) ? new Float64Array(new SharedArrayBuffer(8 * length)) : new Float64Array(length);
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
