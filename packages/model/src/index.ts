export { type GraphInput, type GraphOptions, type RecordOptions, recordedGraph, temporalGraph } from "./compile.js";
export { type GraphSummary, globalDegree, localDegree, summarize } from "./degrees.js";
export { InputError, OptionError, SolverError, TcoverError } from "./errors.js";
export { nodeKey } from "./node-key.js";
export type { Progress, SolverOptions } from "./options.js";
export type { Objective } from "./problem.js";
export { type LogRecord, type RecordedGraph, type Records, recordAt } from "./records.js";
export type { Solution, StopReason } from "./solution.js";
export { type Interaction, TemporalGraph, type TemporalGraphData } from "./temporal-graph.js";
export { spellTime, type Time } from "./time.js";
export {
  assignTimeline,
  type Interval,
  type Timeline,
  timelineSpan,
  timelinesAgree,
  unionOfTimelines,
} from "./timeline.js";
export { snapshot, type UnionGraph, unionGraph } from "./union-graph.js";
export { type Verdict, type VerifyOptions, verifyTimeline } from "./verify-timeline.js";
