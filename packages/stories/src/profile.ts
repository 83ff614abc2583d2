import type { Draft } from "./gather.js";
import { evidenceIn, positionsIn, type Scope } from "./scope.js";

/** The evidence of a story's main names by vertex, the greatest first, as a vector of length 1. */
export type Profile = ReadonlyMap<number, number>;

/** At most so many, with this share of the first one's evidence. The rest hardly change a cosine. */
const [MAIN_NAMES, MAIN_SHARE] = [32, 0.05];

export function profileOf(draft: Draft, scope: Scope): Profile {
  const { neighbors } = scope.graph;
  const tally = scope.scratch.clear();
  const { amounts } = tally;
  for (const v of draft.centres) {
    const [from, to] = positionsIn(scope, v, draft);
    for (let p = from; p < to; p++) tally.add(neighbors[p], scope.across[p]);
  }
  for (const v of draft.centres) tally.add(v, evidenceIn(scope, v, draft) - amounts[v]);
  const least = MAIN_SHARE * amounts[tally.greatest()];
  const main = tally.keys
    .filter((v) => amounts[v] >= least)
    .sort((u, v) => amounts[v] - amounts[u])
    .slice(0, MAIN_NAMES);
  const length = Math.hypot(...main.map((v) => amounts[v]));
  return new Map(main.map((v) => [v, amounts[v] / length]));
}

/** From 0 for stories with no name in common to 1 for the same names in the same parts. */
export function cosine(a: Profile, b: Profile): number {
  let sum = 0;
  for (const [v, part] of a) sum += part * (b.get(v) ?? 0);
  return sum;
}
