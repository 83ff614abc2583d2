// What the other @tc packages build on. They are versioned together; programs should import from "@tc/stories".

export type { Course } from "./course.js";
export { type Choice, Narrator } from "./narrator.js";
export { type Settings, TUNING } from "./tuning.js";
export { Words } from "./words.js";
