import { minCut } from "@tc/min-cut";
import { stories } from "../src/index.js";

export const [HOUR, DAY] = [3600, 86_400];
/** The first moment of a generated routine, a Monday. */
export const MONDAY = 1_704_067_200;

export async function storiesOf(rows, options = {}, intervalCost = "auto") {
  return stories(rows, await minCut(rows, { intervalCost }), options);
}

export async function notableIn(rows, options = {}) {
  return (await storiesOf(rows, options)).filter(({ notable }) => notable);
}

/** So many rows from one time on, evenly over a length, of what `row` gives for each. */
export function burst(count, start, length, row) {
  return Array.from({ length: count }, (_, i) => {
    const [u, v, ...rest] = row(i);
    return [u, v, start + Math.floor((i * length) / count), ...rest];
  });
}
