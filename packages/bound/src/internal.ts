// What the other @tc packages build on. They are versioned together; programs should import from "@tc/bound".
export { Ascent, type AscentOptions } from "./ascent/ascent.js";
export { defaultBoundWork } from "./ascent/work.js";
export { certificateOf } from "./certificate-of.js";
export { emptyGaps } from "./empty-gaps.js";
export { provenTicks } from "./proven-ticks.js";
export { NO_ROWS, type Rows, restrictRows } from "./rows.js";
