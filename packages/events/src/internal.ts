// What @tc/stories builds on. It is versioned with this package; programs should import from "@tc/events".
export { compareNames, placeIntervals } from "./intervals.js";
export { resultOf, termsOf } from "./options.js";
