import type { About } from "@tc/model/algorithm";
import { sharedTimestamp } from "./restriction.js";

export const about: About = {
  name: "one-edge",
  summary: "Dondi and Popa's approximation, for one interaction per timestamp",
  options: ["literal"],
  requires: (graph) => sharedTimestamp(graph) && "one interaction per timestamp",
  heeds: [],
};
