import type { About } from "@tc/model/algorithm";

export const about: About = {
  name: "one-edge",
  summary: "Dondi and Popa's approximation, for one interaction per timestamp",
};
