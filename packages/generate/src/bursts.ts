import { OptionError } from "@tc/model";
import { quote, Random } from "@tc/model/internal";
import { type Plan, type PlantedInstance, plantedInstance } from "./planted-rows.js";
import { MAX_COUNT, MAX_VERTICES, requireRange, requireSeed, requireWhole } from "./require-range.js";
import { SortedDraws } from "./sorted-draws.js";

export interface BurstOptions {
  /** 100 by default. */
  vertices?: number;
  /** A vertex has from none to this many bursts; 10 by default. */
  intervalsPerVertex?: number;
  /** The fewest interactions in a burst; 20 by default. */
  shortest?: number;
  /** The most interactions in a burst; ten times `shortest` by default. */
  longest?: number;
  /** The mean time between a burst's interactions, a whole number; 10 by default. */
  spacing?: number;
  /** Whether that time is always the same; by default it is random. */
  regular?: boolean;
  /** The share of the time axis that a vertex spends in bursts, in the mean; 0.02 by default. */
  activity?: number;
  /** Further interactions of uniform pairs at uniform times, as a share of the planted ones; 0 by default. */
  noise?: number;
  /** 1 by default. */
  seed?: number;
}

interface Burst {
  owner: number;
  start: number;
  rows: number;
}

const LEAST_ACTIVITY = 1e-6;
/** The busiest vertices have twice the mean number of bursts, and need room between them. */
const MOST_ACTIVITY = 0.25;

/** An instance in which vertices have differing numbers of bursts, of differing lengths, with uniform partners. */
export function bursts(options: BurstOptions = {}): PlantedInstance {
  const { vertices, intervalsPerVertex, shortest, longest, spacing, regular, activity, noise, seed } =
    resolveOptions(options);
  const random = new Random(seed);
  // Uniform in the logarithm, so that short bursts are as common as long ones at every scale.
  const drawRows = (): number => Math.round(shortest * (longest / shortest) ** random.next());
  const sizes = Array.from({ length: vertices }, () =>
    Array.from({ length: random.below(intervalsPerVertex + 1) }, drawRows),
  );
  const lengthOf = (rows: number): number => (rows - 1) * spacing;
  // A burst is followed by a pause of one spacing at least, so that no two of a vertex meet.
  const busyTimes = sizes.map((own) => own.reduce((sum, rows) => sum + rows * spacing, 0));
  const meanBusyTime = busyTimes.reduce((sum, time) => sum + time) / vertices;
  const lastTime = busyTimes.reduce((most, time) => Math.max(most, time), Math.round(meanBusyTime / activity));

  const all = sizes.flatMap((own, owner) => {
    const pauses = new SortedDraws(random, lastTime - busyTimes[owner] + 1, own.length);
    let busyTime = 0;
    return own.map((rows): Burst => {
      const start = pauses.next() + busyTime;
      busyTime += rows * spacing;
      return { owner, start, rows };
    });
  });
  all.sort((a, b) => a.start - b.start);

  const drawPartner = (owner: number, draws: Random): number => (owner + 1 + draws.below(vertices - 1)) % vertices;
  const plan: Plan = {
    order: vertices,
    owners: Int32Array.from(all, ({ owner }) => owner),
    start: (i) => all[i].start,
    length: (i) => lengthOf(all[i].rows),
    rows: (i) => all[i].rows,
    regular,
    noise,
    lastTime,
    drawPartner,
    drawNoisePair(draws) {
      const u = draws.below(vertices);
      return [u, drawPartner(u, draws)];
    },
  };
  return plantedInstance(plan, seed);
}

function resolveOptions(options: BurstOptions): Required<BurstOptions> {
  const { vertices = 100, intervalsPerVertex = 10, spacing = 10, regular = false, activity = 0.02 } = options;
  const { shortest = Math.min(20, options.longest ?? 20), longest = 10 * shortest, noise = 0, seed = 1 } = options;
  requireWhole("vertices", vertices, 2, MAX_VERTICES);
  requireWhole("intervalsPerVertex", intervalsPerVertex, 1, Math.floor(MAX_VERTICES / vertices));
  requireRange("activity", activity, LEAST_ACTIVITY, MOST_ACTIVITY);
  // Keeps both the time axis and the total span exact.
  const longestTime = Math.floor(MAX_COUNT / intervalsPerVertex / Math.max(vertices, 1 / activity));
  if (options.longest !== undefined) requireWhole("longest", longest, 2, longestTime);
  requireWhole("shortest", shortest, 2, options.longest ?? Math.floor(longestTime / 10));
  requireWhole("spacing", spacing, 1, Math.floor(longestTime / longest));
  if (typeof regular !== "boolean") throw new OptionError(`regular must be true or false, not ${quote(regular)}.`);
  requireRange("noise", noise, 0, 8);
  requireSeed(seed);
  return { vertices, intervalsPerVertex, shortest, longest, spacing, regular, activity, noise, seed };
}
