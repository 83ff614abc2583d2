// What the other @tc packages build on. They are versioned together; programs should import from "@tc/min-max".
export { leastLongest } from "./least-longest.js";
