export type { Algorithm, Result, RunOptions } from "./algorithm.js";
export { algorithmNamed, algorithms } from "./algorithms.js";
export { eventSettings } from "./event-settings.js";
