/** src/engine with the SIMD kernel, as WebAssembly in base64; build-engine.mjs writes this module. */
export declare const ENGINE_BYTES: string;
