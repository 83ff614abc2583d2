export { myAlgorithm } from "./my-algorithm.js";
