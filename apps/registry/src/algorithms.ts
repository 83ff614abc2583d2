import { about as exact } from "@tc/exact/about";
import { about as inner } from "@tc/inner/about";
import { about as lpApprox } from "@tc/lp-approx/about";
import { about as minCut } from "@tc/min-cut/about";
import { about as minMax } from "@tc/min-max/about";
import { OptionError } from "@tc/model";
import { quote } from "@tc/model/algorithm";
import { about as oneEdge } from "@tc/one-edge/about";
import { about as search } from "@tc/search/about";
import { about as auto } from "@tc/solve/about";
import type { Algorithm } from "./algorithm.js";
import { register } from "./register.js";

/** What the CLI, the demo and the benchmark offer. `npm run new-algorithm` adds a line. */
export const algorithms: readonly Algorithm[] = [
  register(auto, async () => (await import("@tc/solve")).solve),
  register(search, async () => (await import("@tc/search")).search),
  register(exact, async () => (await import("@tc/exact")).exact),
  register(minCut, async () => (await import("@tc/min-cut")).minCut),
  register(inner, async () => (await import("@tc/inner")).inner),
  register(lpApprox, async () => (await import("./lp-approx.js")).lpApproxAtAnySize),
  register(oneEdge, async () => (await import("@tc/one-edge")).oneEdgeApprox),
  register(minMax, async () => (await import("@tc/min-max")).minMax),
];

export function algorithmNamed(name: string): Algorithm {
  const found = algorithms.find((algorithm) => algorithm.name === name);
  if (found !== undefined) return found;
  const names = algorithms.map((algorithm) => algorithm.name).join(", ");
  throw new OptionError(`There is no algorithm ${quote(name)}. Choose one of ${names}.`);
}
