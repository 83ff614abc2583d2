// What the author of an algorithm builds on. Like the main entry, it is kept for good.
export { firstAbove, firstAtLeast } from "./binary-search.js";
export { Clock, yieldToEvents } from "./clock.js";
export { type Cover, CoverBuilder, uncoveredPositions } from "./cover.js";
export type { GraphIndex } from "./graph-index.js";
export type { About } from "./options.js";
export { Problem, type Serves } from "./problem.js";
export { Random } from "./random.js";
export { Run } from "./run.js";
export { tighten } from "./tighten.js";
export { tuning } from "./tuning.js";
