// What the other @tc packages build on. They are versioned together; programs should import from "@tc/bound".
export { Ascent } from "./ascent/ascent.js";
export { emptyGaps } from "./empty-gaps.js";
export { greedyProof } from "./greedy-proof.js";
export { defaultBoundWork } from "./work.js";
