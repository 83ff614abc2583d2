// What the demo and the command line build on. It is versioned with this package; programs should import from "@tc/plot".
export { type Clock, clockOf, formatTick } from "./clock.js";
export { describeValue, formatGap, valueName } from "./describe.js";
export { describeEvent, describePrice, describeShare, fitPartners } from "./describe-event.js";
export { drawConvergence } from "./draw/draw-convergence.js";
export { drawSummary } from "./draw/draw-summary.js";
export { formatSpan } from "./duration.js";
export { bareName } from "./groups.js";
export type { ClockOptions } from "./options.js";
export { rowsOf } from "./rows.js";
export { marksWithin, type Scene, sceneOf } from "./scene.js";
export { displayName, fitText } from "./text.js";
export { STYLE } from "./viewer/style.js";
export { Viewer } from "./viewer/viewer.js";
