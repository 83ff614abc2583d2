export { type SearchOptions, search } from "./search.js";
