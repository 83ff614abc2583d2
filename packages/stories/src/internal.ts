// What the other @tc packages build on. They are versioned together; programs should import from "@tc/stories".
export { Words } from "./words.js";
