import { type Cover, coverMaxSpan, exactCoverSpan } from "./cover.js";
import { type Decimal, digitsAt, toNumber, ZERO } from "./decimal.js";
import type { Fitted } from "./fit-ticks.js";
import type { Problem } from "./problem.js";
import type { TemporalGraph } from "./temporal-graph.js";
import type { TickLadder } from "./tick-ladder.js";

/**
 * The true costs behind ticks, as whole numbers of the last decimal place of the times and the price. Ticks may only
 * approximate these, so whatever chooses between covers for good, or makes a claim, goes through here.
 */
export class Costs {
  readonly graph: TemporalGraph;
  /** Of each interval; 0 for none. */
  readonly price: bigint;
  readonly ladder: TickLadder;

  constructor(
    { graph, ladder }: Fitted,
    readonly problem: Problem,
    price: Decimal = ZERO,
  ) {
    this.graph = graph;
    this.ladder = ladder;
    this.price = digitsAt(price, graph.scale.exponent);
  }

  /** `(value − bound) / value`, and 0 where they meet. */
  static gap(value: bigint, bound: bigint): number {
    if (bound >= value) return 0;
    return Math.max(Number.MIN_VALUE, Number(((value - bound) << 128n) / value) / 2 ** 128);
  }

  /** The value of a cover under the problem's objective. */
  of(cover: Cover): bigint {
    return this.problem.costOf(this.figures(cover));
  }

  /** The cheapest of some covers; the first of several. */
  best(...covers: (Cover | undefined)[]): Cover {
    const given = covers.filter((cover) => cover !== undefined);
    return given.reduce((best, cover) => (this.of(cover) < this.of(best) ? cover : best));
  }

  figures(cover: Cover): { span: bigint; longest: bigint; prices: bigint } {
    const { scale } = this.graph;
    const { starts, ends } = cover;
    const prices = this.price * BigInt(starts.length);
    if (scale.table === undefined) {
      return { span: exactCoverSpan(cover) * scale.step, longest: BigInt(coverMaxSpan(cover)) * scale.step, prices };
    }
    let [span, longest] = [0n, 0n];
    for (let i = 0; i < starts.length; i++) {
      const length = starts[i] === ends[i] ? 0n : scale.exact(ends[i]).digits - scale.exact(starts[i]).digits;
      span += length;
      if (length > longest) longest = length;
    }
    return { span, longest, prices };
  }

  /** What a bound in ticks proves. A fraction of a tick is dropped. */
  bound(ticks: number | bigint): bigint {
    return ticks > 0 ? this.ladder.bound(typeof ticks === "bigint" ? ticks : BigInt(Math.floor(ticks))) : 0n;
  }

  toDecimal(digits: bigint): Decimal {
    return { digits, exponent: this.graph.scale.exponent };
  }

  toNumber(digits: bigint): number {
    return toNumber(this.toDecimal(digits));
  }
}
