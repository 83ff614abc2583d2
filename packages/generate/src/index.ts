export { type BurstOptions, bursts } from "./bursts.js";
export type { Instance } from "./instance.js";
export { type PlantedOptions, planted } from "./planted.js";
export type { PlantedInstance } from "./planted-rows.js";
export {
  type OneEdgeInstanceOptions,
  oneEdgeInstance,
  type RandomInstanceOptions,
  randomInstance,
} from "./random-instance.js";
export { type Routine, type RoutineOptions, routine } from "./routine.js";
export { type BurstScore, scoreBursts } from "./score-bursts.js";
export { type Accuracy, type Score, scoreTimeline } from "./score-timeline.js";
