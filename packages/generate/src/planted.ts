// The instances follow the experiments of Rozenshtein, Tatti and Gionis, "The network-untangling problem", 2021.
import { OptionError } from "@tc/model";
import { Random } from "@tc/model/internal";
import { type Plan, type PlantedInstance, plantedInstance } from "./planted-rows.js";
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

/** An instance in which vertices take turns to be active, and meet their neighbours in a background graph when so. */
export function planted(options: PlantedOptions = {}): PlantedInstance {
  const { vertices, intervalsPerVertex, length, overlap, interactionsPerInterval, noise, exponent, seed } =
    resolveOptions(options);
  const random = new Random(seed);
  const step = Math.round(length * (1 - overlap));
  const owners = takeTurns(vertices, intervalsPerVertex, Math.floor(length / step), random);
  const { offsets, neighbors, twins } = powerLawGraph(vertices, exponent, random);
  const plan: Plan = {
    order: vertices,
    owners,
    start: (i) => i * step,
    length: () => length,
    rows: () => interactionsPerInterval,
    regular: false,
    noise,
    lastTime: (owners.length - 1) * step + length,
    drawPartner: (owner, draws) => neighbors[offsets[owner] + draws.below(offsets[owner + 1] - offsets[owner])],
    drawNoisePair(draws) {
      const p = draws.below(neighbors.length);
      return [neighbors[twins[p]], neighbors[p]];
    },
  };
  return plantedInstance(plan, seed);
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
