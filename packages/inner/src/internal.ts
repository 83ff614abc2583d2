// What the other @tc packages build on. They are versioned together; programs should import from "@tc/inner".
export { Auction } from "./auction.js";
export { timeOrder } from "./time-order.js";
