// What the other @tc packages build on. They are versioned together; programs should import from "@tc/exact".
export { compileHighs } from "./highs/compile-highs.js";
export { Session } from "./highs/session.js";
export { type PlainModel, plainModel } from "./plain-model.js";
export { type ExactOptions, type ExactResult, solveExactly } from "./solve-exactly.js";
