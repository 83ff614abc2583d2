// The instances follow the experiments of Rozenshtein, Tatti and Gionis, "The network-untangling problem", 2021.
import { type Interval, OptionError, type Timeline } from "@tc/model";
import { Random } from "@tc/model/internal";
import { type Instance, instance } from "./instance.js";
import { type Plan, PlantedRows } from "./planted-rows.js";
import { powerLawGraph, shuffle } from "./power-law-graph.js";
import { MAX_COUNT, MAX_VERTICES, requireRange, requireSeed, requireWhole } from "./require-range.js";

export interface PlantedOptions {
  /** 100 by default. */
  vertices?: number;
  /** 1 by default. */
  intervalsPerVertex?: number;
  /** The span of each interval, a whole number; 1,000 by default. */
  length?: number;
  /** The share of an interval that the next one overlaps, from 0 to 1; 0.5 by default. */
  overlap?: number;
  /** 100 by default. */
  interactionsPerInterval?: number;
  /** Further interactions at uniform times, as a share of the planted ones; 0 by default. The truth ignores them. */
  noise?: number;
  /** Of the power law that the background graph's degrees follow; 2 by default. */
  exponent?: number;
  /** 1 by default. */
  seed?: number;
}

export interface PlantedInstance extends Instance {
  /** The planted intervals. They cover every interaction but the noise. */
  readonly truth: Timeline;
  /** The truth's total span. Without noise, the optimum is at most this. */
  readonly span: number;
}

/** An instance in which vertices take turns to be active, and meet their neighbours in a background graph when so. */
export function planted(options: PlantedOptions = {}): PlantedInstance {
  const { vertices, intervalsPerVertex, length, overlap, interactionsPerInterval, noise, exponent, seed } =
    resolveOptions(options);
  const random = new Random(seed);
  const step = Math.round(length * (1 - overlap));
  const plantedRows = vertices * intervalsPerVertex * interactionsPerInterval;
  const plan: Plan = {
    owners: takeTurns(vertices, intervalsPerVertex, Math.floor(length / step), random),
    background: powerLawGraph(vertices, exponent, random),
    step,
    length,
    interactionsPerInterval,
    noiseRows: Math.round(noise * plantedRows),
  };
  const rows = instance(vertices, plantedRows + plan.noiseRows, () => new PlantedRows(plan, new Random(seed, 1)));
  return Object.assign(rows, { truth: truthOf(plan), span: plan.owners.length * length });
}

function resolveOptions(options: PlantedOptions): Required<PlantedOptions> {
  const { vertices = 100, intervalsPerVertex = 1, length = 1000, overlap = 0.5 } = options;
  const { interactionsPerInterval = 100, noise = 0, exponent = 2, seed = 1 } = options;
  requireWhole("vertices", vertices, 2, MAX_VERTICES);
  requireWhole("intervalsPerVertex", intervalsPerVertex, 1, Math.floor(MAX_VERTICES / vertices));
  const mostEach = Math.floor(MAX_COUNT / (vertices * intervalsPerVertex));
  requireWhole("length", length, 1, mostEach);
  requireWhole("interactionsPerInterval", interactionsPerInterval, 2, mostEach);
  requireRange("overlap", overlap, 0, 1);
  requireRange("noise", noise, 0, 8);
  requireRange("exponent", exponent, 2, 10);
  requireSeed(seed);
  return { vertices, intervalsPerVertex, length, overlap, interactionsPerInterval, noise, exponent, seed };
}

/** Rounds of all vertices in random order. An interval meets the `met` after it, which go to other vertices. */
function takeTurns(order: number, rounds: number, met: number, random: Random): Int32Array {
  if (rounds > 1 && met >= order) {
    throw new OptionError(
      `With ${order} vertices, this overlap would make a vertex's own intervals meet. Lower overlap, or add vertices.`,
    );
  }
  const owners = new Int32Array(order * rounds);
  const turns = Int32Array.from({ length: order }, (_, v) => v);
  for (let round = 0; round < rounds; round++) {
    shuffle(turns, round === 0 ? order : order - met, random);
    owners.set(turns, round * order);
  }
  return owners;
}

function truthOf({ background, owners, step, length }: Plan): Timeline {
  const intervals = Array.from({ length: background.order }, (): Interval[] => []);
  for (let i = 0; i < owners.length; i++) intervals[owners[i]].push([i * step, i * step + length]);
  return new Map(intervals.map((own, v) => [String(v), own]));
}
