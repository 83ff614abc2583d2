import { TUNING, WORK } from "../../tuning.js";
import type { f64, i32 } from "../numbers.js";
import type { Draft } from "../row-pool.js";
import { type Context, Finder } from "./finder.js";
import type { Lifter } from "./lifter.js";
import { OddCycle } from "./odd-cycle.js";
import { TightGraph } from "./tight-graph.js";

/** Looks for rows that allow several misses. */
abstract class LiftingFinder extends Finder {
  constructor(
    protected readonly context: Context,
    protected readonly lifter: Lifter,
  ) {
    super();
  }

  protected offerLifted(row: Draft, drops: i32): f64 {
    const lifted = this.lifter.row;
    lifted.work = 0;
    const canLift = row.misses <= TUNING.mostLiftedMisses && lifted.load(row, drops);
    if (canLift) this.lifter.lift();
    this.context.filter.offer(canLift ? lifted : row);
    return WORK.attempt + lifted.work;
  }
}

/** New odd cycles, lifted. */
export class NewCycles extends LiftingFinder {
  private readonly graph: TightGraph;
  private readonly cycle: OddCycle;

  constructor(context: Context, lifter: Lifter, emptyGaps: Uint8Array) {
    super(context, lifter);
    const graph = new TightGraph(context.index, context.points, emptyGaps);
    this.graph = graph;
    this.cycle = new OddCycle(context.index, graph);
  }

  override open(): f64 {
    return this.graph.findNodes();
  }

  override prepareSome(): f64 {
    return this.graph.linkSome();
  }

  attempt(): f64 {
    const { graph, cycle } = this;
    if (graph.nodes === 0) return 0;
    const isFound = cycle.find(this.context.random.below(graph.nodes));
    return isFound ? cycle.work + this.offerLifted(cycle, 0) : cycle.work;
  }
}

/** The pool's cycles, lifted anew without some of their windows. */
export class VariedCycles extends LiftingFinder {
  attempt(): f64 {
    const { pool, filter, random } = this.context;
    if (filter.cycles.length === 0) return 0;
    const row = pool.row(filter.cycles[random.below(filter.cycles.length)]);
    return this.offerLifted(row, random.below((TUNING.mostDrops as i32) + 1));
  }
}
