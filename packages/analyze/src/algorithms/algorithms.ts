import { about as exact } from "@tc/exact/about";
import { about as inner } from "@tc/inner/about";
import { about as minCut } from "@tc/min-cut/about";
import { about as minMax } from "@tc/min-max/about";
import { about as oneEdge } from "@tc/one-edge/about";
import { about as search } from "@tc/search/about";
import { about as auto } from "@tc/solve/about";
import type { Algorithm } from "./algorithm.js";
import { defineAlgorithm } from "./define-algorithm.js";

/** Those that `analyze` knows by name. `npm run new-algorithm` adds a line. */
export const algorithms: readonly Algorithm[] = [
  defineAlgorithm(auto, async () => (await import("@tc/solve")).solve),
  defineAlgorithm(search, async () => (await import("@tc/search")).search),
  defineAlgorithm(exact, async () => (await import("@tc/exact")).exact),
  defineAlgorithm(minCut, async () => (await import("@tc/min-cut")).minCut),
  defineAlgorithm(inner, async () => (await import("@tc/inner")).inner),
  defineAlgorithm(oneEdge, async () => (await import("@tc/one-edge")).oneEdgeApprox),
  defineAlgorithm(minMax, async () => (await import("@tc/min-max")).minMax),
];
