import type { Draft } from "./gather.js";
import { evidenceIn, positionsIn, type Scope } from "./scope.js";

/** The evidence of a story's main names by vertex, the greatest first, as a vector of length 1. */
export type Profile = ReadonlyMap<number, number>;

/** The rest hardly change a cosine. */
const MAIN_NAMES = 32;

export function profileOf(draft: Draft, scope: Scope): Profile {
  const { neighbors, twins } = scope.graph;
  const tally = scope.scratch.clear();
  const { amounts } = tally;
  for (const v of draft.centres) {
    const [from, to] = positionsIn(scope, v, draft);
    for (let p = from; p < to; p++) tally.add(neighbors[p], scope.amounts[twins[p]]);
  }
  for (const v of draft.centres) tally.add(v, evidenceIn(scope, v, draft) - amounts[v]);
  const main = tally.keys.toSorted((u, v) => amounts[v] - amounts[u]).slice(0, MAIN_NAMES);
  const length = Math.hypot(...main.map((v) => amounts[v]));
  return new Map(main.map((v) => [v, amounts[v] / length]));
}

/** From 0 for stories with no name in common to 1 for the same names in the same parts. */
export function cosine(a: Profile, b: Profile): number {
  let sum = 0;
  for (const [v, part] of a) sum += part * (b.get(v) ?? 0);
  return sum;
}
