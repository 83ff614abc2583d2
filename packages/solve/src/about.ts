import type { About } from "@tc/model/algorithm";

export const about: About = {
  name: "auto",
  summary: "search, bound and exact together: the best timeline, and a proof of how good",
  serves: { severalIntervals: true, objectives: ["sum", "max"], intervalCost: true },
  options: ["certificate", "gap"],
  heeds: ["effort", "seed", "start", "threads"],
};
