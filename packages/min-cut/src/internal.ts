// What the other @tc packages build on. They are versioned together; programs should import from "@tc/min-cut".
export { bestClosure, type Implications } from "./closure.js";
export { ACTIVE, HALF } from "./halves.js";
export { relax } from "./relax.js";
