export { coverWithin, zeroSpanCover } from "./cover-within.js";
export { minMax } from "./min-max.js";
