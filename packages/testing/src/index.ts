export { bruteForce } from "./brute-force.js";
export { findChromium, findFirefox } from "./find-browser.js";
export { randomRows } from "./random-rows.js";
export { checkCover, type Row, rowsOf } from "./rows.js";
export { sharedPath, sharedTable } from "./shared-data.js";
export { smallGraphs } from "./small-graphs.js";
