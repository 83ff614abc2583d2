export type { StoryWording, StoryWords } from "./describe-story.js";
export type { ClockOptions, PageOptions, PlotOptions, PlottedResult } from "./options.js";
export { plotPage } from "./plot-page.js";
export { plotTimeline } from "./plot-timeline.js";
export { type Presenter, presenterOf } from "./presenter.js";
export { fitName } from "./text.js";
export { type MountedViewer, mountViewer, type ViewerOptions } from "./viewer/mount-viewer.js";
