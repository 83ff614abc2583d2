export { type MinCutOptions, type MinCutSolution, minCut } from "./min-cut.js";
