import { type PricedTimeline, type VertexOptions, vertexLabels } from "@tc/events";
import { type GraphInput, type RecordedGraph, type RecordOptions, recordedGraph, type Timeline } from "@tc/model";
import { requireCount } from "@tc/model/algorithm";
import { Narrator } from "./narrator.js";
import type { Story } from "./story.js";

export interface StoryOptions extends RecordOptions, VertexOptions {
  /** How many stories to give; all by default, those that are not notable too. */
  top?: number;
}

/**
 * What stands out in a log, the most surprising first. `log` is any graph, or a graph with its records as a reader gives
 * them. `timeline` is a solver's result at a price, which sets the time scale and says who is active.
 */
export function stories(
  log: GraphInput | RecordedGraph,
  timeline: Timeline | PricedTimeline,
  options: StoryOptions = {},
): Story[] {
  const { top = Infinity } = options;
  if (top !== Infinity) requireCount("top", top);
  const isRead = typeof log === "object" && log !== null && "graph" in log;
  const input = isRead ? log.graph : log;
  const recorded = isRead && log.records !== undefined ? log : recordedGraph(input, options);
  return [...new Narrator(recorded, timeline, vertexLabels(input, options)).tell({ top })];
}
