import { tuning } from "@tc/model/algorithm";

// biome-ignore format: a line for each setting
export const TUNING = tuning({
  repeats: [20, 1, 1000, "the most roundings to try, where none is accepted"],
  tolerance: [1e-5, 1e-9, 1e-3, "by how much an LP solver may miss a row, or the optimum for each row and column"],
});
