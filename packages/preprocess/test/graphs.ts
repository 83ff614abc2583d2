import { type Row, smallGraphs } from "@tc/testing";
import fc from "fast-check";

/** Two hubs joined by paths of up to four links; a path may return to its hub. */
export const pathGraphs = fc
  .array(fc.tuple(fc.nat(1), fc.nat(1), fc.array(fc.noBias(fc.nat(30)), { minLength: 1, maxLength: 5 })), {
    minLength: 2,
    maxLength: 4,
  })
  .map((paths) =>
    paths.flatMap(([from, to, times], path) => {
      const stop = (i: number) => (i === 0 ? `hub${from}` : i === times.length ? `hub${to}` : `p${path}.${i}`);
      return times.map((time, i): Row => [stop(i), stop(i + 1), time]);
    }),
  );

const loopGraphs = fc
  .tuple(smallGraphs({ maxInteractions: 9, maxTime: 9 }), fc.array(fc.tuple(fc.nat(2), fc.nat(9)), { maxLength: 5 }))
  .map(([rows, loops]) => [...rows, ...loops.map(([v, time]): Row => [`v${v}`, `v${v}`, time])]);

/** Between them, these shapes give every rule something to do. */
export const graphs = fc.oneof(
  smallGraphs(),
  smallGraphs({ maxTime: 3 }),
  smallGraphs({ maxVertices: 12, maxInteractions: 12 }),
  pathGraphs,
  loopGraphs,
);

/** A cover with one interval a vertex, in which the dice say which endpoint takes each interaction. */
export function someCover(rows: readonly Row[], dice: readonly boolean[]) {
  const timeline = new Map<string, [number, number][]>();
  for (const [i, [u, v, time]] of rows.entries()) {
    const vertex = dice[i] ? u : v;
    const [start, end] = timeline.get(vertex)?.[0] ?? [time, time];
    timeline.set(vertex, [[Math.min(start, time), Math.max(end, time)]]);
  }
  return timeline;
}

export const dice = fc.array(fc.boolean(), { minLength: 20, maxLength: 20 });
