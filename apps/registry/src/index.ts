export type { Algorithm, Result, RunOptions } from "@tc/analyze/algorithms";
export { algorithmNamed, algorithms } from "./algorithms.js";
