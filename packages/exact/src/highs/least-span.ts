import { SolverError } from "@tc/model";
import { type Cover, CoverBuilder, Problem, tighten, uncoveredPositions } from "@tc/model/algorithm";
import { slotsOf } from "@tc/model/internal";
import type { Highs } from "highs";
import { EndsModel } from "../models/ends-model.js";
import { possibleEnds, reducedCosts } from "../models/possible-ends.js";
import type { Program, SpanModel } from "../models/program.js";
import { spanModel } from "../models/span-model.js";
import { TUNING } from "../tuning.js";
import type { Job, Listener } from "./job.js";
import type { JobBudget } from "./job-budget.js";
import { runProgram } from "./run-program.js";
import { wholeCosts } from "./whole-costs.js";

/** The least total cost of one graph, on highs. */
export class LeastSpan {
  private best: { cover: Cover; cost: bigint } | undefined;
  private lowerBound: bigint;
  private readonly problem: Problem;

  constructor(
    private readonly highs: Highs,
    private readonly job: Job,
    private readonly budget: JobBudget,
    private readonly listener: Listener,
  ) {
    this.lowerBound = job.enough;
    this.problem = new Problem(job.problem);
    if (job.cover !== undefined) this.offerCover(job.cover);
  }

  solve(): void {
    const { index, rows } = this.job;
    const { best, problem } = this;
    const slots = slotsOf(index);
    if (rows !== undefined && best !== undefined && problem.hasOneFreeInterval) {
      // The narrower the gap between the rows' bound and the best cover, the more ends it rules out.
      const ends = possibleEnds(slots, reducedCosts(slots, rows), best.cost - 1n, best.cover);
      this.solveModel(new EndsModel(slots, rows, ends));
    } else this.solveModel(spanModel(slots, problem, rows));
  }

  /**
   * Solves a model that holds the best cover, and an equal of every shorter one.
   * Where costs had to be rounded down, highs's optimum is only a bound. The gaps that its solution pays for are then
   * excluded as a set, since no cover that pays for them all is shorter, and it runs again.
   */
  private solveModel(model: SpanModel): void {
    const { program } = model;
    const { budget } = this;
    const onBound = (ticks: bigint): void => this.offerBound(program.fixedCost + ticks);
    if (program.gapStarts.length === 0) {
      this.offerCover(model.coverOf([]));
      onBound(0n);
      return;
    }
    let last: Float64Array = new Float64Array(0);
    const onSolution = (values: Float64Array): void => {
      last = values;
      this.offerCover(model.coverOf(values));
    };

    const costs = wholeCosts(program, this.best && this.best.cost - program.fixedCost);
    const exclusions: number[][] = [];
    let start = this.best && model.valuesOf(this.best.cover);
    while (!this.isDone && exclusions.length <= TUNING.mostExclusions) {
      const status = runProgram(this.highs, program, { costs, start, exclusions, budget, onSolution, onBound });
      if (status === "infeasible") {
        if (this.best === undefined || exclusions.length === 0) throw new SolverError("it missed every cover");
        this.offerBound(this.best.cost);
      }
      if (status !== "optimal") return;
      exclusions.push(paidColumns(program, last));
      start = undefined;
    }
  }

  private get isDone(): boolean {
    return this.lowerBound === this.best?.cost || this.budget.isSpent;
  }

  /** The model of one interval cannot say "never active", so a vertex with no interval gets a free instant. */
  private offerCover(found: Cover): void {
    const { index } = this.job;
    if (uncoveredPositions(index, found).length > 0) throw new SolverError("its solution is no cover");
    const tight = tighten(index, found);
    const cost = this.problem.exactCost(tight);
    if (this.best !== undefined && cost >= this.best.cost) return;
    const builder = new CoverBuilder(index.order).addCover(tight);
    for (let v = 0; v < index.order && this.problem.hasFreeInstants; v++) {
      const isIdle = tight.offsets[v] === tight.offsets[v + 1] && index.offsets[v] < index.offsets[v + 1];
      if (isIdle) builder.add(v, index.times[index.offsets[v]], index.times[index.offsets[v]]);
    }
    this.best = { cover: builder.build(), cost };
    this.listener({ cover: tight });
  }

  /** Takes a bound on the covers that are shorter than the best. */
  private offerBound(bound: bigint): void {
    const lowerBound = this.best !== undefined && bound > this.best.cost ? this.best.cost : bound;
    if (lowerBound <= this.lowerBound) return;
    this.lowerBound = lowerBound;
    this.listener({ lowerBound });
  }
}

function paidColumns({ gapStarts, gapEnds }: Program, values: Float64Array): number[] {
  return Array.from(values.keys()).filter((column) => values[column] > 0.5 && gapEnds[column] > gapStarts[column]);
}
