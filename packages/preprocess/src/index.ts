export { connectedComponents } from "./connected-components.js";
export { type Preprocessed, type PreprocessOptions, preprocess } from "./preprocess.js";
export type { Rule } from "./rules.js";
export type { Step } from "./steps.js";
