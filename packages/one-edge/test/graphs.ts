import { type Row, smallGraphs } from "@tc/testing";
import fc from "fast-check";

export const SLOW = 120_000;

/** Each edge of a small multigraph becomes a path of up to four interactions. */
const stretched = smallGraphs({ maxVertices: 3, maxInteractions: 5, maxTime: 3 }).map((rows) =>
  rows
    .flatMap(([u, v, links], path) => {
      const stops = [u, ...Array.from({ length: links }, (_, i) => `p${path}.${i}`), v];
      return stops.slice(1).map((stop, i): Row => [stops[i], stop, 0]);
    })
    .slice(0, 15),
);

const distinctTimes = fc.oneof(
  fc.shuffledSubarray([...Array(16).keys()], { minLength: 16 }),
  fc.shuffledSubarray([...Array(200).keys()], { minLength: 16, maxLength: 16 }),
);

/** Small graphs with one interaction at each time, some with self-loops and long paths. */
export const oneEdgeGraphs = fc
  .tuple(fc.oneof(smallGraphs({ maxVertices: 10, maxInteractions: 13 }), stretched), distinctTimes)
  .map(([rows, times]) => rows.map(([u, v], i): Row => [u, v, times[i]]));

/** Its kernel has two interactions at time 12. */
export const clashing = ["3 2 4", "4 3 5", "4 7 10", "2 4 11", "4 7 12"]
  .map((line) => line.split(" "))
  .map(([u, v, time]): Row => [u, v, Number(time)]);

export function range(rows: readonly Row[]): number {
  const times = rows.map(([, , time]) => time);
  return rows.length === 0 ? 0 : Math.max(...times) - Math.min(...times);
}
