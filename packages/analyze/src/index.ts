export type { Analysis } from "./analysis.js";
export { analysisOf } from "./analysis-of.js";
export { analyze } from "./analyze.js";
export type { Format } from "./formats.js";
export { intervalCostOf } from "./interval-cost.js";
export type { Log, LogInput } from "./log.js";
export type { AnalyzeOptions, LogOptions } from "./options.js";
export { readLog } from "./read-log.js";
export { type ResultVerdict, type VerifyResultOptions, verifyResult } from "./verify/verify-result.js";
