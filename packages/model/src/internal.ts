// What the other @tc packages build on. They are versioned together; programs should import from "@tc/model".
export * from "./arrays.js";
export * from "./binary-search.js";
export * from "./completion.js";
export * from "./costs.js";
export * from "./cover.js";
export * from "./decimal.js";
export * from "./format-span.js";
export * from "./graph-builder.js";
export * from "./graph-index.js";
export * from "./greatest-common-divisor.js";
export * from "./lifetimes.js";
export * from "./lookup.js";
export {
  kindOfProblem,
  requireCertifiable,
  requireCount,
  requireSpan,
  resolveSettings,
  type Settings,
} from "./options.js";
export * from "./pace.js";
export * from "./price.js";
export type { ProblemData } from "./problem.js";
export * from "./proof/certificate.js";
export * from "./proof/certificate-of.js";
export * from "./proof/rows.js";
export { type Proof, proofOf, provenTicks } from "./proof/rows-value.js";
export * from "./random.js";
export * from "./slices.js";
export * from "./slots.js";
export { type Outcome, solution, timelineOfCover } from "./solution.js";
export { sortByTime } from "./sort-by-time.js";
export * from "./subgraph.js";
export { suggestIntervalCost } from "./suggest-interval-cost.js";
export * from "./text.js";
export * from "./tighten.js";
export { exactTime, kindOf, type TimeKind, timeOfKind } from "./time.js";
export * from "./time-scale.js";
export * from "./time-units.js";
export { describeValue, requireTimeline } from "./timeline.js";
export { coverOfTimeline, describeUncovered, problemToVerify, type VerifiedProblem } from "./verify-timeline.js";
