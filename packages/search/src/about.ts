import type { About } from "@tc/model/algorithm";

export const about: About = {
  name: "search",
  summary: "local search alone: a short timeline, and no proof",
  serves: { severalIntervals: true, objectives: ["sum", "max"], intervalCost: true },
  heeds: ["seed", "start"],
};
