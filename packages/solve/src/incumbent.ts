import type { StopReason } from "@tc/model";
import type { Cover, GraphIndex, Problem, Run } from "@tc/model/algorithm";
import { Costs, NO_ROWS, type Proof } from "@tc/model/internal";
import type { Core } from "@tc/preprocess/internal";
import { fuse } from "@tc/search/internal";
import type { Plan } from "./options.js";

/** The best cover and bound of the core so far, in ticks, from whichever stage or thread they came. */
export class Incumbent {
  readonly core: GraphIndex;
  readonly problem: Problem;
  cover: Cover;
  /** The objective of `cover`. */
  value: bigint;
  bound: bigint;
  /** The best rows, whose value is at most `bound`. */
  proof: Proof = { rows: NO_ROWS, ticks: 0n };
  readonly notes = new Set<string>();
  /** What the whole input then costs, as `Costs` has it, since ticks may be approximate. */
  private trueValue: bigint;
  /** A bound for progress reports, whose proof has not arrived yet. */
  private shownBound = 0n;
  /** The optimum is a multiple of this. */
  private readonly grid: bigint;

  constructor(
    readonly reduction: Core,
    start: Cover,
    readonly plan: Plan,
    readonly run: Run,
  ) {
    this.core = reduction.core;
    this.cover = start;
    this.problem = run.problem;
    this.value = run.problem.exactCost(start);
    this.bound = reduction.bound > 0n ? reduction.bound : 0n;
    this.trueValue = reduction.settledCost + run.costs.of(start);
    this.grid = BigInt(run.problem.grid(this.core));
    this.report();
  }

  /** Why there is nothing more to do for the objective, if so. */
  get stopReason(): StopReason | undefined {
    if (this.bound >= this.value) return "optimal";
    return this.isWithinGap(this.bound) ? "gap" : this.run.interruption;
  }

  /** Whether proving a bound of about this many ticks would end the run. */
  wouldStopAt(estimate: number): boolean {
    return Number(this.value) - estimate < this.grid || this.isWithinGap(estimate);
  }

  isWithinGap(bound: number | bigint): boolean {
    const ticks = this.reduction.settled + (typeof bound === "bigint" ? bound : BigInt(Math.floor(bound)));
    return Costs.gap(this.trueValue, this.run.costs.bound(ticks)) <= this.plan.gap;
  }

  /** An heir is a cover that has taken in all that this one has, so that fusing the two would gain nothing. */
  offerCover(cover: Cover, isHeir = false): void {
    const { core, problem, run } = this;
    const value = problem.exactCost(cover);
    if (!problem.isAdditive && value > this.value) return;
    const fused =
      (isHeir && value <= this.value) || (!problem.isAdditive && value < this.value)
        ? cover
        : fuse(core, cover, this.cover, problem).cover;
    this.cover = run.graph.scale.table === undefined ? fused : run.costs.best(fused, cover, this.cover);
    this.value = problem.exactCost(this.cover);
    this.trueValue = this.reduction.settledCost + run.costs.of(this.cover);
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

  showBound(bound: bigint): void {
    if (bound > this.shownBound) this.shownBound = bound;
    this.report();
  }

  offerProof(proof: Proof): void {
    if (proof.ticks > this.proof.ticks) this.proof = proof;
    this.offerBound(proof.ticks);
  }

  private report(): void {
    const { reduction, bound, shownBound } = this;
    this.run.reportCost(
      () => this.trueValue,
      reduction.settled + bound + (shownBound > bound ? shownBound - bound : 0n),
    );
  }
}
