import {
  type GraphInput,
  type GraphOptions,
  InputError,
  type Interaction,
  spellTime,
  type TemporalGraph,
  type Time,
  temporalGraph,
} from "@tc/model";
import { quote } from "@tc/model/algorithm";

/** What keeps a graph from being a one-edge instance. */
export interface SharedTimestamp {
  time: Time;
  /** Two of the interactions at that time. */
  interactions: [Interaction, Interaction];
}

/** The earliest time that has two interactions or more; undefined for an instance of 1-MinTCover. */
export function sharedTimestamp(input: GraphInput, options?: GraphOptions): SharedTimestamp | undefined {
  const { keys, neighbors, times, twins, scale } = temporalGraph(input, options);
  const ticks = times.filter((_, p) => twins[p] >= p).sort();
  const tick = ticks.find((tick, i) => tick === ticks[i + 1]);
  if (tick === undefined) return undefined;
  const time = scale.time(tick);
  const found: Interaction[] = [];
  for (let p = 0; found.length < 2; p++) {
    if (times[p] === tick && twins[p] >= p) found.push([keys[neighbors[twins[p]]], keys[neighbors[p]], time]);
  }
  return { time, interactions: [found[0], found[1]] };
}

export function requireOneEdge(graph: TemporalGraph): void {
  const shared = sharedTimestamp(graph);
  if (shared === undefined) return;
  const [first, second] = shared.interactions.map(([u, v]) => `${quote(u)} with ${quote(v)}`);
  throw new InputError(
    `A one-edge instance has at most one interaction at each time, but ${spellTime(shared.time)} has ${first} and ` +
      `${second}. Solve this graph with the auto algorithm.`,
  );
}
