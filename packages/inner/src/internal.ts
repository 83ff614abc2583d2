// What the other @tc packages build on. They are versioned together; programs should import from "@tc/inner".
export { type InnerCoverOptions, innerCover, type StartRule } from "./inner-cover.js";
