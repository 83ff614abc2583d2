import { type GraphInput, type GraphOptions, type TemporalGraph, temporalGraph } from "@tc/model";
import { subgraph } from "@tc/model/internal";
import { Components } from "./components.js";

/** The connected components of the union graph, each as a temporal graph. Their covers can be found one by one. */
export function connectedComponents(input: GraphInput, options?: GraphOptions): TemporalGraph[] {
  const graph = temporalGraph(input, options);
  const all = new Components(graph);
  return Array.from({ length: all.count }, (_, c) => subgraph(graph, all.at(c)));
}
