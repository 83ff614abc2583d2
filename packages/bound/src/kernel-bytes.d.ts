/** The folder `assembly` as WebAssembly; build-kernel.mjs writes this module. */
export declare const KERNEL_BYTES: readonly number[];
