// build-highs.mjs writes one module for each of these, so that each loads only when it is needed.
import type { Highs } from "highs";

/** highs.wasm, gzipped, in base64. */
export declare const HIGHS_BINARY: string;

/** worker.ts with the code that it reaches. */
export declare const WORKER_SCRIPT: string;

/** The loader of the package `highs`, without its imports of Node's modules. */
export declare function createHighs(options: {
  instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void): void;
}): Promise<Highs>;
