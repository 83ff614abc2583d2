export { type FrequentPairs, frequentPairs } from "./frequent-pairs.js";
export { glpkSolver } from "./glpk-solver.js";
export { highsSolver, type LoadedHighs } from "./highs-solver.js";
export { type LpApproxOptions, type LpApproxSolution, lpApprox } from "./lp-approx.js";
export type { CoveringProgram, LpAnswer, LpRequest, LpSolver } from "./lp-solver.js";
export {
  type NonConsecutiveOptions,
  type NonConsecutiveProgram,
  nonConsecutiveProgram,
  solveNonConsecutive,
} from "./non-consecutive.js";
export type { RoundingOptions } from "./round.js";
export { type Rounding, roundRelaxation } from "./round-relaxation.js";
