export type { SolveOptions } from "./options.js";
export { type SolveResult, solve } from "./solve.js";
export { type SpanByIntervalsOptions, spanByIntervals } from "./span-by-intervals.js";
