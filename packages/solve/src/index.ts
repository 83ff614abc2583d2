export type { SolveOptions } from "./options.js";
export { type SolveResult, solve } from "./solve.js";
export {
  type SpanByIntervalCostOptions,
  type SpanByIntervalsOptions,
  spanByIntervalCost,
  spanByIntervals,
} from "./sweep.js";
