import type { Cover } from "@tc/model/algorithm";

/** The two ends of a fall of the temperature, in ticks. */
export interface Temperatures {
  readonly hottest: number;
  readonly coldest: number;
}

/** A random walk among covers that have no slack. */
export interface Walker {
  readonly work: number;
  /** The work of moving every part of the cover about once. */
  readonly sweepWork: number;
  /** The most sweeps that one fall of the temperature is worth. */
  readonly longestCycle: number;
  /** Takes on a cover, and drops its slack, in slices. Until the last, it has no cover. */
  load(cover: Cover): Iterable<void>;
  cover(): Cover;
  /** For a cycle of full length that starts from this cover. */
  temperatures(best: Cover): Temperatures;
  /** Does about this much work, and keeps moves by the Metropolis rule. */
  walk(temperature: number, work: number): void;
}
