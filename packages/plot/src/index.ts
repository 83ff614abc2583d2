export type { PageOptions, PlotOptions, PlottedResult } from "./options.js";
export { plotPage } from "./plot-page.js";
export { plotTimeline } from "./plot-timeline.js";
