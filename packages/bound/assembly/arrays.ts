// AssemblyScript. Arrays for the caller to fill, as src/ascent/wasm-instance.ts does. They last until it collects.

export function newUint8Array(length: i32): Uint8Array {
  return new Uint8Array(length);
}

export function newInt32Array(length: i32): Int32Array {
  return new Int32Array(length);
}

export function newFloat32Array(length: i32): Float32Array {
  return new Float32Array(length);
}

export function newFloat64Array(length: i32): Float64Array {
  return new Float64Array(length);
}

/** How several arrays leave in one call. */
export function addressesOf(arrays: ArrayBufferView[]): Int32Array {
  const addresses = new Int32Array(arrays.length);
  for (let i = 0; i < arrays.length; i++) addresses[i] = changetype<i32>(arrays[i]);
  return addresses;
}
