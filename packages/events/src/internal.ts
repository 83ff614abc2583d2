// What @tc/stories and @tc/plot build on. They are versioned with this package; programs should import from "@tc/events".
export { compareNames, placeIntervals } from "./intervals.js";
export { resultOf, termsOf } from "./options.js";
export { Savings } from "./savings.js";
