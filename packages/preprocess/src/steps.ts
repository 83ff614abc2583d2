import type { Interaction, TemporalGraph } from "@tc/model";
import type { Problem } from "@tc/model/algorithm";
import { reduce } from "./reduce.js";
import type { Rule } from "./rules.js";
import type { Path, PathReduction } from "./shorten-paths.js";

/** One use of a rule. */
export interface Step {
  readonly rule: Rule;
  /** The vertices that it is about: those that cover what goes, or the links of a path. */
  readonly vertices: readonly string[];
  /** The interactions that go. Except on a path, each is covered by the endpoint that is named first. */
  readonly removed: readonly Interaction[];
  /** The interaction that takes a path's place. */
  readonly added: readonly Interaction[];
}

interface Applied {
  readonly problem: Problem;
  readonly rules: readonly Rule[];
  readonly paths?: PathReduction["paths"];
}

/** Runs the rules again with a listener, so that an ordinary run keeps no record. */
export function steps(graph: TemporalGraph, { problem, rules, paths = [] }: Applied): Step[] {
  const { keys, neighbors, times, twins, scale } = graph;
  const found: Step[] = [];
  const onStep = (rule: Rule, positions: readonly number[]): void => {
    const removed = positions.map(
      (p): Interaction => [keys[neighbors[twins[p]]], keys[neighbors[p]], scale.time(times[p])],
    );
    found.push({ rule, vertices: [...new Set(removed.map(([vertex]) => vertex))], removed, added: [] });
  };
  const { vertices } = reduce(graph, problem, { rules, onStep });

  const name = (v: number): string => keys[vertices[v]];
  const inside = ({ links, ticks }: Path): Interaction[] =>
    links.slice(1).map((link, i) => [name(links[i]), name(link), scale.time(ticks[i + 1])]);
  for (const [long, short] of paths) {
    found.push({ rule: "paths", vertices: long.links.map(name), removed: inside(long), added: inside(short) });
  }
  return found;
}
