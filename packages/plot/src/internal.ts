// What the demo builds its page from. It is versioned with this package; programs should import from "@tc/plot".
export { type Clock, formatTick } from "./clock.js";
export { describeCover, describeValue, formatGap } from "./describe.js";
export { drawConvergence } from "./draw/draw-convergence.js";
export { drawSummary } from "./draw/draw-summary.js";
export { formatSpan } from "./duration.js";
export type { ClockOptions } from "./options.js";
export { marksWithin, rowsOf, type Scene, sceneOf } from "./scene.js";
export { displayName, fitText } from "./text.js";
export { STYLE } from "./viewer/style.js";
export { Viewer } from "./viewer/viewer.js";
