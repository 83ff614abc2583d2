import type { Random } from "@tc/model/internal";

/** Uniform whole numbers below `range`, `count` of them, drawn in rising order without holding any. */
export class SortedDraws {
  /** The share of the range that lies above the last draw. */
  private rest = 1;

  constructor(
    private readonly random: Random,
    private readonly range: number,
    private count: number,
  ) {}

  next(): number {
    // The greatest of n uniform numbers is distributed as the n-th root of one.
    this.rest *= Math.exp(Math.log(1 - this.random.next()) / this.count--);
    return Math.min(this.range - 1, Math.floor((1 - this.rest) * this.range));
  }
}
