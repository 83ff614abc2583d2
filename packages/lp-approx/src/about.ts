import type { About } from "@tc/model/algorithm";

export const about: About = {
  name: "lp-approx",
  summary: "Dondi and Popa's rounding of a linear program",
  options: ["literal", "derandomize"],
  anytime: false,
  ownOptions: { repeats: { summary: "the most roundings to try", value: "number" } },
};
