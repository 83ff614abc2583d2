export { storyOfEachRecord } from "./explain-records.js";
export { type StoryOptions, stories } from "./stories.js";
export type { Story } from "./story.js";
