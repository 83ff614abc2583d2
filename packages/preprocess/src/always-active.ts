import { type Cover, CoverBuilder, type GraphIndex } from "@tc/model/algorithm";

/** Makes some vertices active from the graph's first time to its last: the paper's [1, T]. */
export function alwaysActive({ order, times }: GraphIndex, vertices: Iterable<number>): Cover {
  let [first, last] = [Infinity, -Infinity];
  for (let p = 0; p < times.length; p++) {
    first = Math.min(first, times[p]);
    last = Math.max(last, times[p]);
  }
  const builder = new CoverBuilder(order);
  for (const v of vertices) builder.add(v, first, last);
  return builder.build();
}
