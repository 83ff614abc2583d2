// An entry of its own, so that a list of algorithms loads neither them nor the readers.
export type { Algorithm, Result, RunOptions } from "./algorithm.js";
export { algorithms } from "./algorithms.js";
export { defineAlgorithm } from "./define-algorithm.js";
