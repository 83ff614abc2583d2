import type { About } from "@tc/model/algorithm";

export const about: About = {
  name: "min-cut",
  summary: "at a price, one minimum cut: a timeline within twice its own certified bound",
  serves: { intervalCost: "only" },
  options: ["certificate"],
  heeds: [],
};
