import { Random } from "@tc/model/internal";
import { type Instance, instance } from "./instance.js";
import { MAX_VERTICES, requireSeed, requireWhole } from "./require-range.js";
import { SortedDraws } from "./sorted-draws.js";

export interface OneEdgeInstanceOptions {
  /** How many vertices to draw from; 100 by default. One that is never drawn is not in the graph. */
  vertices?: number;
  /** Ten for each vertex by default. */
  interactions?: number;
  /** 1 by default. */
  seed?: number;
}

export interface RandomInstanceOptions extends OneEdgeInstanceOptions {
  /** Times are drawn from 1 to this; 1,000 by default. */
  timestamps?: number;
}

/** Uniform pairs at uniform times. */
export function randomInstance(options: RandomInstanceOptions = {}): Instance {
  const { timestamps = 1000 } = options;
  requireWhole("timestamps", timestamps, 1);
  return uniformPairs(options, (random, rows) => {
    const draws = new SortedDraws(random, timestamps, rows);
    return () => 1 + draws.next();
  });
}

/** One uniform pair at each of the times 1, 2, 3 and so on: the restriction of Dondi and Popa's section 4. */
export function oneEdgeInstance(options: OneEdgeInstanceOptions = {}): Instance {
  return uniformPairs(options, () => {
    let time = 0;
    return () => ++time;
  });
}

function uniformPairs(
  options: OneEdgeInstanceOptions,
  clock: (random: Random, rows: number) => () => number,
): Instance {
  const { vertices = 100, interactions = 10 * vertices, seed = 1 } = options;
  requireWhole("vertices", vertices, 2, MAX_VERTICES);
  requireWhole("interactions", interactions, 0);
  requireSeed(seed);
  return instance(vertices, interactions, () => {
    const random = new Random(seed);
    const nextTime = clock(random, interactions);
    const row = {
      source: 0,
      target: 0,
      time: 0,
      advance(): void {
        row.source = random.below(vertices);
        row.target = (row.source + 1 + random.below(vertices - 1)) % vertices;
        row.time = nextTime();
      },
    };
    return row;
  });
}
