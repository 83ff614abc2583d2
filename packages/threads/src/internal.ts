// What the other @tc packages build on. They are versioned together.
export { cores, REMEDY } from "#platform";
export { startThread } from "./start-thread.js";
export type { Failure, Thread, ThreadListener } from "./thread.js";
