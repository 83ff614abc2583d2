// What the other @tc packages build on. They are versioned together; programs should import from "@tc/preprocess".
export { Components } from "./components.js";
export { type Core, coreOf } from "./core-of.js";
export { type Reduction, reduce } from "./reduce.js";
