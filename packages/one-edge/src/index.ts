export { type OneEdgeOptions, type OneEdgeSolution, oneEdgeApprox } from "./approximate.js";
export { type Compressed, compressTime } from "./compress-time.js";
export { coverOfSpan } from "./cover-of-span.js";
export { type Kernel, type KernelOptions, kernelize } from "./kernelize.js";
export { type SharedTimestamp, sharedTimestamp } from "./restriction.js";
export { type SimpleUnionGraph, subdivide } from "./subdivide.js";
