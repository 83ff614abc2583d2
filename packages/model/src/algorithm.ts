// What the author of an algorithm builds on. Like the main entry, it is kept for good.
export { firstAbove, firstAtLeast } from "./binary-search.js";
export { Clock, yieldToEvents } from "./clock.js";
export { activeThroughout, alwaysActive, type Cover, CoverBuilder, uncoveredPositions } from "./cover.js";
export { describeGap } from "./describe-gap.js";
export { distinctTicks, type GraphIndex } from "./graph-index.js";
export { type About, type OwnOption, requireCount, requireSpan } from "./options.js";
export { Problem, type Serves } from "./problem.js";
export { Random } from "./random.js";
export { Run } from "./run.js";
export { timelineOfCover } from "./solution.js";
export { filterInteractions } from "./subgraph.js";
export { counted, quote } from "./text.js";
export { tighten } from "./tighten.js";
export { tuning } from "./tuning.js";
export { coverOfTimeline } from "./verify-timeline.js";
export { withTimes } from "./with-times.js";
