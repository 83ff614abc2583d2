import { type Cover, type GraphIndex, type Problem, Random } from "@tc/model/algorithm";
import { coverMaxSpan, type Sliced } from "@tc/model/internal";
import { Annealer } from "./annealer.js";
import { LongestSearch } from "./longest-search.js";
import { TUNING, WORK } from "./tuning.js";

export interface SearcherOptions {
  problem: Problem;
  seed: number;
  /** Searchers with one seed and different streams walk independently. */
  stream?: number;
  /** With the objective "max": the start's longest interval is proven least, so only the total is left to shorten. */
  isLongestLeast?: boolean;
}

/** One search from start to end, in slices. It never reads a clock: the caller says how far the run has come. */
export class Searcher implements Sliced {
  private phase: Annealer | LongestSearch;
  private earlierWork = 0;
  private phaseFrom = 0;

  constructor(
    private readonly index: GraphIndex,
    start: Cover,
    private readonly options: SearcherOptions,
  ) {
    const { problem, seed, stream, isLongestLeast } = options;
    if (problem.isAdditive) {
      this.phase = new Annealer(index, start, options);
    } else if (isLongestLeast) {
      this.phase = this.shortenTotal(start);
    } else {
      this.phase = new LongestSearch(index, start, problem.intervalsPerVertex, new Random(seed, stream));
    }
  }

  get work(): number {
    return this.earlierWork + this.phase.work;
  }

  /** Changes whenever the best cover improves. */
  get revision(): number {
    return this.phase instanceof Annealer ? this.phase.cost : -this.phase.longest;
  }

  /** Nothing is left to gain. */
  get isSettled(): boolean {
    return this.phase instanceof Annealer ? this.phase.cost === 0 : this.phase.longest === 0;
  }

  /** Does a slice of work, at this fraction of the whole run. */
  advance(fraction: number): void {
    const { phase, phaseFrom } = this;
    if (phase instanceof Annealer) {
      phase.advance((fraction - phaseFrom) / (1 - phaseFrom));
    } else if (fraction < TUNING.longestShare) {
      phase.advance(Math.min(TUNING.slice, WORK.move * this.index.size));
    } else {
      this.earlierWork = phase.work;
      this.phaseFrom = fraction;
      this.phase = this.shortenTotal(phase.best);
    }
  }

  /** Tries intervals from elsewhere, such as the bound's. They need not cover. */
  consider(hint: Cover): void {
    if (this.phase instanceof Annealer) this.phase.consider(hint);
  }

  /** The best cover so far. */
  cover(): Cover {
    return this.phase.best;
  }

  /** Takes the last steps of the walk into the best cover. */
  finish(): void {
    if (this.phase instanceof Annealer) this.phase.fuseWalk();
  }

  private shortenTotal(cover: Cover): Annealer {
    return new Annealer(this.index, cover, { ...this.options, maxLength: coverMaxSpan(cover) });
  }
}
