// What the other @tc packages build on. They are versioned together; programs should import from "@tc/min-cut".
export { ACTIVE, HALF } from "./halves.js";
export { type Patience, type Relaxation, relax } from "./relax.js";
