// What the other @tc packages build on. They are versioned together; programs should import from "@tc/model".
export * from "./arrays.js";
export * from "./binary-search.js";
export * from "./cover.js";
export * from "./decimal.js";
export { distinctTicks } from "./degrees.js";
export * from "./graph-builder.js";
export * from "./graph-index.js";
export * from "./lookup.js";
export { type Abilities, requireCount, resolveSettings, type Settings } from "./options.js";
export * from "./random.js";
export * from "./run.js";
export { type Outcome, provenBound, solution, timelineOfCover } from "./solution.js";
export * from "./subgraph.js";
export * from "./text.js";
export * from "./tighten.js";
export { exactTime, kindOf, type TimeKind, timeOfKind } from "./time.js";
export * from "./time-scale.js";
export { coverOfTimeline, describeUncovered } from "./verify-timeline.js";
