export { type InnerOptions, inner } from "./inner.js";
