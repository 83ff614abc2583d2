// What the other @tc packages build on. They are versioned together; programs should import from "@tc/search".

export { firstCover, TOO_SHORT } from "./first-cover.js";
export { fuse } from "./fuse.js";
export { givenCover } from "./given-cover.js";
export { searchCover } from "./search-cover.js";
export { Searcher, type SearcherOptions } from "./searcher.js";
export { defaultSearchWork } from "./tuning.js";
