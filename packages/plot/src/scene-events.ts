import type { TimelineEvent } from "@tc/events";
import type { TemporalGraph } from "@tc/model";
import { type Clock, tickOf } from "./clock.js";
import { describeEvent, type EventWords } from "./describe-event.js";

/** An event as a picture holds it: in ticks, over numbered vertices, and in words. */
export interface SceneEvent extends Pick<TimelineEvent, "id" | "interactions" | "alone" | "saving"> {
  /** −1 for a vertex that the scene does not hold, here and among the partners. */
  readonly vertex: number;
  readonly partners: readonly number[];
  readonly start: number;
  readonly end: number;
  readonly words: EventWords;
}

export function sceneEvent(
  event: TimelineEvent,
  graph: TemporalGraph,
  clock: Clock,
  nameOf: (vertex: string) => string,
): SceneEvent {
  const { id, interactions, alone, saving } = event;
  return {
    ...{ id, interactions, alone, saving },
    vertex: graph.indexOf(event.vertex),
    partners: event.partners.map(({ vertex }) => graph.indexOf(vertex)),
    start: tickOf(graph, event.start),
    end: tickOf(graph, event.end),
    words: describeEvent(event, graph, clock, nameOf),
  };
}
