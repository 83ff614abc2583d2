export type { Instance } from "./instance.js";
export { type PlantedInstance, type PlantedOptions, planted } from "./planted.js";
export {
  type OneEdgeInstanceOptions,
  oneEdgeInstance,
  type RandomInstanceOptions,
  randomInstance,
} from "./random-instance.js";
export { type Accuracy, type Score, scoreTimeline } from "./score-timeline.js";
