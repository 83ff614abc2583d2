import type { About } from "@tc/model/algorithm";

export const about: About = {
  name: "exact",
  summary: "a proven optimum, for logs of up to a few thousand interactions",
  serves: { severalIntervals: true, objectives: ["sum", "max"], intervalCost: true },
};
