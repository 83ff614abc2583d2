import { Clock } from "./clock.js";
import { type GraphInput, temporalGraph } from "./compile.js";
import { Costs } from "./costs.js";
import type { Cover } from "./cover.js";
import { ZERO } from "./decimal.js";
import { fitTicks } from "./fit-ticks.js";
import { type About, resolveSettings, type Settings, type SolverOptions } from "./options.js";
import { secondsFor } from "./pace.js";
import { Problem } from "./problem.js";
import { crowdedShare } from "./slots.js";
import { checkedSolution, type Outcome, type Solution } from "./solution.js";
import { suggestIntervalCost } from "./suggest-interval-cost.js";
import type { TemporalGraph } from "./temporal-graph.js";

const SECONDS_BETWEEN_REPORTS = 0.05;
/** The work of a result: for each vertex, for each interaction, and more where intervals are unlimited. */
const [WORK_FOR_A_VERTEX, WORK_TO_CHECK, WORK_FOR_INTERVALS] = [400, 10, 75];
/** A short limit is better spent on the cover, so this much of that may come after it. */
const UNNOTICED_SECONDS = 0.2;

/**
 * One call of a solver. It starts the clock, checks the options against what the solver serves, compiles the graph,
 * passes progress on, and checks the result. Make it first: the time limit counts from here.
 */
export class Run extends Clock {
  /** The input, on the ticks that covers, bounds and `problem` are in. */
  readonly graph: TemporalGraph;
  readonly problem: Problem;
  readonly seed: number;
  /** States ticks in the caller's units. */
  readonly costs: Costs;
  private readonly settings: Settings;
  private readonly onProgress: SolverOptions["onProgress"];
  private reportedAt = -Infinity;

  constructor(about: Pick<About, "name" | "serves">, input: GraphInput, options: SolverOptions = {}) {
    super(options ?? {});
    this.settings = resolveSettings(about.name, options, about.serves);
    const { objective, intervalsPerVertex, seed, intervalCost = ZERO } = this.settings;
    const given = temporalGraph(input, options);
    const price = intervalCost === "auto" ? suggestIntervalCost(given) : intervalCost;
    const fitted = fitTicks(given, price, intervalsPerVertex !== Infinity);
    this.graph = fitted.graph;
    this.problem = new Problem({ objective, intervalsPerVertex, intervalCost: fitted.intervalCost });
    this.seed = seed;
    this.costs = new Costs(fitted, this.problem, price);
    this.onProgress = options.onProgress;
  }

  /** Brings the limit forward, by a third at most, so that the result is checked and spelled out about on time. */
  leaveTimeToFinish(moreSeconds = 0): void {
    if (this.timeLimit === Infinity) return;
    const { order, size } = this.graph;
    const forIntervals = this.problem.hasLimit ? 0 : WORK_FOR_INTERVALS * (1 - crowdedShare(this.graph));
    const seconds = secondsFor(WORK_FOR_A_VERTEX * order + (WORK_TO_CHECK + forIntervals) * size) + moreSeconds;
    this.timeLimit -= Math.min(this.timeLimit / 3, Math.max(0, seconds - UNNOTICED_SECONDS));
  }

  /**
   * Tells the caller of the best cover, if there is one, and of a proven bound in ticks. Frequent calls are thinned,
   * so pass a function where the cover takes time to make.
   */
  report(cover: Cover | (() => Cover) | undefined, lowerBound: number | bigint = 0): void {
    this.reportCost(() => cover && this.costs.of(typeof cover === "function" ? cover() : cover), lowerBound);
  }

  /** The same for a solver that knows its cover's true cost, as `costs` gives it. */
  reportCost(cost: () => bigint | undefined, lowerBound: number | bigint): void {
    const { elapsed, costs } = this;
    if (this.onProgress === undefined || elapsed - this.reportedAt < SECONDS_BETWEEN_REPORTS) return;
    const [value, bound] = [cost(), costs.bound(lowerBound)];
    this.reportedAt = elapsed;
    this.onProgress({
      elapsed,
      span: value === undefined ? Infinity : costs.toNumber(value),
      lowerBound: costs.toNumber(bound),
      gap: value === undefined ? 1 : Costs.gap(value, bound),
    });
  }

  /** Checks a cover of `graph` and its bound, and states both in the caller's terms. Every solver ends here. */
  finish(cover: Cover, outcome: Outcome = {}): Solution {
    const result = checkedSolution(this.costs, cover, this.settings, outcome);
    const { objective, span, maxSpan, cost = objective === "sum" ? span : maxSpan, lowerBound, gap } = result;
    this.onProgress?.({ elapsed: this.elapsed, span: cost, lowerBound, gap });
    return result;
  }
}
