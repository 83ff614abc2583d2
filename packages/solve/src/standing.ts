import { NO_ROWS, provenTicks, restrictRows } from "@tc/bound/internal";
import type { StopReason, TemporalGraph } from "@tc/model";
import {
  type Cover,
  coverMaxSpan,
  exactCoverSpan,
  type GraphIndex,
  greatestCommonDivisor,
  type Run,
  type Subindex,
} from "@tc/model/internal";
import type { Reduction } from "@tc/preprocess/internal";
import { fuse } from "@tc/search/internal";
import type { Plan } from "./options.js";
import type { Proof } from "./threads/messages.js";

/** The best cover and bound so far, in ticks, from whichever stage or thread they came. */
export class Standing {
  readonly core: GraphIndex;
  cover: Cover;
  /** The objective of `cover`. */
  value: bigint;
  bound = 0n;
  /** The best rows, whose value is at most `bound`. */
  proof: Proof = { rows: NO_ROWS, ticks: 0n };
  readonly notes = new Set<string>();
  private estimate = 0;
  private solvedPart: { part: Subindex; bound: bigint } | undefined;
  /** Every span is a multiple of this. */
  private readonly grid: bigint;

  constructor(
    readonly graph: TemporalGraph,
    readonly reduction: Reduction,
    start: Cover,
    readonly plan: Plan,
    readonly run: Run,
  ) {
    this.core = reduction.core;
    this.cover = start;
    this.value = this.valueOf(start);
    this.grid = BigInt(commonDivisor(this.core.times));
    this.report();
  }

  /** Why there is nothing more to do for the objective, if so. */
  get stopReason(): StopReason | undefined {
    if (this.bound >= this.value) return "optimal";
    return this.isWithinGap(Number(this.value - this.bound)) ? "gap" : this.run.interruption;
  }

  /** Whether proving a bound of about this many ticks would end the run. */
  wouldStopAt(estimate: number): boolean {
    const shortfall = Number(this.value) - estimate;
    return shortfall < this.grid || this.isWithinGap(shortfall);
  }

  isWithinGap(shortfall: number): boolean {
    return shortfall <= this.plan.gap * Number(this.value);
  }

  offerCover(cover: Cover): void {
    const isMax = this.plan.objective === "max";
    const value = this.valueOf(cover);
    if (isMax && value > this.value) return;
    this.cover = isMax && value < this.value ? cover : fuse(this.core, cover, this.cover, isMax).cover;
    this.value = this.valueOf(this.cover);
    this.offerBound(this.bound);
  }

  offerBound(bound: bigint): void {
    if (bound > this.bound) this.bound = bound;
    // Rounding up to the grid is kept for when it completes a proof; otherwise the bound stays its certificate's.
    if (this.value - this.bound < this.grid && this.value % this.grid === 0n && this.bound < this.value) {
      this.bound = this.value;
    }
    this.report();
  }

  offerEstimate(estimate: number): void {
    this.estimate = Math.max(this.estimate, estimate);
    this.report();
  }

  offerProof(proof: Proof): void {
    if (proof.ticks > this.proof.ticks) this.proof = proof;
    this.offerBound(proof.ticks);
    if (this.solvedPart === undefined) return;
    // The bound adds up over components, so the exact solver's figure can replace the rows' share of it.
    const { part, bound } = this.solvedPart;
    this.offerBound(proof.ticks - provenTicks(part.index, restrictRows(proof.rows, part.vertices)) + bound);
  }

  /** A bound on some whole components. */
  offerPartBound(part: Subindex, bound: bigint): void {
    this.solvedPart = { part, bound };
    this.offerBound(bound);
  }

  report(isLast = false): void {
    const value = Number(this.value);
    const bound = Math.max(Number(this.bound), isLast ? 0 : Math.floor(this.estimate));
    this.run.report(this.graph.scale, value, Math.min(value, bound), isLast);
  }

  private valueOf(cover: Cover): bigint {
    return this.plan.objective === "sum" ? exactCoverSpan(cover) : BigInt(coverMaxSpan(cover));
  }
}

function commonDivisor(times: Float64Array): number {
  let divisor = 0;
  for (let p = 1; p < times.length && divisor !== 1; p++) {
    divisor = greatestCommonDivisor(divisor, Math.abs(times[p] - times[0]));
  }
  return divisor || 1;
}
