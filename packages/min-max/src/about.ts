import type { About } from "@tc/model/algorithm";

export const about: About = {
  name: "min-max",
  summary: "the least longest interval, exactly, with no care for the total",
  serves: { objectives: ["max"] },
  heeds: [],
};
