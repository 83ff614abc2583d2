import type { TemporalGraph } from "@tc/model";
import { forceLink, forceManyBody, forceSimulation, forceX, forceY, type SimulationNodeDatum } from "d3-force";
import type { Point } from "./network.js";

const MARGIN = { x: 44, y: 32 };

/** A place for each vertex of a small graph, the same every time, stretched to fill a box. */
export function layOut(graph: TemporalGraph, width: number, height: number): Point[] {
  const nodes: SimulationNodeDatum[] = graph.keys.map(() => ({}));
  const links = nodes.flatMap((_, source) => {
    const partners = new Set(graph.neighbors.subarray(graph.offsets[source], graph.offsets[source + 1]));
    return [...partners].filter((target) => target > source).map((target) => ({ source, target }));
  });
  // Strong repulsion at first lets cycles unfold before the links pull them tight.
  const simulation = forceSimulation(nodes).force("links", forceLink(links).distance(80).strength(0.5)).stop();
  simulation.force("x", forceX().strength(0.12 * (height / width))).force("y", forceY().strength(0.12));
  for (const charge of [-2000, -300]) simulation.force("charge", forceManyBody().strength(charge)).alpha(1).tick(300);

  const stretched = (axis: "x" | "y", size: number): number[] => {
    const values = nodes.map((node) => node[axis] ?? 0);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return values.map(
      (value) => MARGIN[axis] + (most > least ? (value - least) / (most - least) : 0.5) * (size - 2 * MARGIN[axis]),
    );
  };
  const ys = stretched("y", height);
  return stretched("x", width).map((x, v) => ({ x, y: ys[v] }));
}
