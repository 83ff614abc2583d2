import type { Cover, GraphIndex, Problem, Random } from "@tc/model/algorithm";
import { TUNING } from "./tuning.js";

/** A tight cover that changes by trials, each of which is then kept or undone. */
export interface Mover {
  /** What the open trial adds to the cost; Infinity if it broke the limit on length. */
  readonly delta: number;
  /** Roughly the array entries read so far. */
  readonly work: number;
  /** Takes on a cover, and drops its slack. */
  load(cover: Cover): void;
  cover(): Cover;
  /** Opens a trial that gives `v` new intervals, chosen with noise of this size, in ticks. */
  reinsert(v: number, noise: number): void;
  keep(): void;
  undo(): void;
}

/** What a mover is made for. */
export interface MoveOptions {
  readonly index: GraphIndex;
  readonly random: Random;
  readonly problem: Problem;
  /** No interval may be longer, in ticks. */
  readonly maxLength: number;
}

export const NOISE_MASK = 4095;

/** Gumbel noise: the least of some costs, each with a draw added, is a sample of their Boltzmann distribution. */
export function noiseTable(random: Random): Float64Array {
  return Float64Array.from({ length: NOISE_MASK + 1 }, () => Math.log(-Math.log(random.next() + 2 ** -33)));
}

/** The share of a neighbour's stretch that one move counts. A stretch often frees others, which the estimate omits. */
export function stretchWeight(random: Random): number {
  return 1 - TUNING.stretchDiscount * random.next();
}

export function greatestDegree({ order, offsets }: GraphIndex): number {
  let degree = 0;
  for (let v = 0; v < order; v++) degree = Math.max(degree, offsets[v + 1] - offsets[v]);
  return degree;
}
