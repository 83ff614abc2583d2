import { tuning } from "@tc/model/algorithm";

// biome-ignore format: a line for each setting
export const TUNING = tuning({
  firstBudget: [32, 1, 4096, "consequences that a choice may have before the other is tried; it doubles each time"],
});
