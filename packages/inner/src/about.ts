import type { About } from "@tc/model/algorithm";

export const about: About = {
  name: "inner",
  summary: "Inner and k-Inner, the field's quick baseline",
  serves: { severalIntervals: true },
  heeds: [],
};
