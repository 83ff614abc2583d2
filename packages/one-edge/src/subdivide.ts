import type { Time, UnionGraph } from "@tc/model";
// Node finds only the default export of graphology 0.25.
import graphology, { type UndirectedGraph } from "graphology";

/** A union graph with one time on each edge. A node has its vertex's `name`, or the two nodes that it lies `between`. */
export type SimpleUnionGraph = UndirectedGraph<{ name?: string; between?: [string, string] }, { time: Time }>;

/**
 * The paper's G_U,s: an edge with several times becomes one path of two edges for each, which keeps the size of the
 * least feedback vertex set (Dondi and Popa, Lemma 9). A self-loop is a cycle as it is, and stays, at its first time.
 */
export function subdivide(union: UnionGraph): SimpleUnionGraph {
  const simple: SimpleUnionGraph = new graphology.UndirectedGraph();
  union.forEachNode((node, { name }) => simple.addNode(node, { name }));
  union.forEachEdge((_edge, { times }, u, v) => {
    if (times.length === 1 || u === v) {
      simple.addEdge(u, v, { time: times[0] });
      return;
    }
    for (const time of times) {
      // `nodeKey` gives no vertex a key that has a digit after its first backslash.
      const middle = simple.addNode(`\\${simple.order}`, { between: [u, v] });
      simple.addEdge(u, middle, { time });
      simple.addEdge(middle, v, { time });
    }
  });
  return simple;
}
