export { type CoverWithinOptions, coverWithin } from "./cover-within.js";
export { minMax } from "./min-max.js";
