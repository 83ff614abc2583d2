import type { About } from "@tc/model/algorithm";

export const about: About = {
  name: "lp-approx",
  summary: "Dondi and Popa's rounding of a linear program",
  options: ["literal", "derandomize"],
  anytime: false,
};
