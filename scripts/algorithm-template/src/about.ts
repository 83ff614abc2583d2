import type { About } from "@tc/model/algorithm";

export const about: About = {
  name: "my-algorithm",
  summary: "the busier endpoint takes each interaction",
  // The total span with one free interval a vertex. Any other problem is refused until it is declared here.
  serves: {},
};
