import type { Draft } from "../ascent/row-pool.js";
import { WARM_UP_STEPS } from "../ascent/schedule.js";
import { ConflictRow } from "./conflict-row.js";
import type { Field, Finder } from "./finder.js";
import { Lifter } from "./lifter.js";
import { OddCycle } from "./odd-cycle.js";
import { TightGraph } from "./tight-graph.js";

/** Longer cycles are taken as they are: lifting them costs more than it gains. */
const MOST_LIFTED_MISSES = 5;
/** Lifting a row of the pool anew leaves out up to this many of its windows. */
const MOST_DROPS = 3;
/** A larger row would run out of windows before an extension pays. */
const MOST_EXTENDED = 20;

/** Rows that allow several misses: new odd cycles, lifted, and variations and extensions of rows in the pool. */
export function cycleFinders(field: Field, emptyGaps: Uint8Array | undefined): Finder[] {
  const { index, pairs, points, pool, intake, random } = field;
  const graph = new TightGraph(index, points, emptyGaps);
  const cycle = new OddCycle(index, graph);
  const lifted = new ConflictRow(index, pairs, random);
  const lifter = new Lifter(index, pairs, points, random, lifted);

  const offerLifted = (row: Draft, drops: number): number => {
    lifted.work = 0;
    const canLift = row.misses <= MOST_LIFTED_MISSES && lifted.load(row, drops);
    if (canLift) lifter.lift();
    intake.offer(canLift ? lifted : row);
    return 100 + lifted.work;
  };
  const findCycle = (): number => {
    if (graph.nodes === 0) return 0;
    return cycle.find(random.below(graph.nodes)) ? cycle.work + offerLifted(cycle, 0) : cycle.work;
  };
  const vary = (): number => {
    if (intake.cycles.length === 0) return 0;
    return offerLifted(pool.row(intake.cycles[random.below(intake.cycles.length)]), random.below(MOST_DROPS + 1));
  };
  const extend = (): number => {
    const { cliques, cycles } = intake;
    if (cliques.length + cycles.length === 0) return 0;
    const pick = random.below(cliques.length + cycles.length);
    const row = pool.row(pick < cliques.length ? cliques[pick] : cycles[pick - cliques.length]);
    lifted.work = 0;
    if (row.size <= MOST_EXTENDED && row.misses < MOST_LIFTED_MISSES && lifted.load(row, 0)) {
      lifter.extend();
      intake.offer(lifted);
    }
    return 100 + lifted.work;
  };
  return [
    { share: 4, firstStep: WARM_UP_STEPS, prepare: () => graph.rebuild(), attempt: findCycle },
    { share: 1.5, firstStep: WARM_UP_STEPS, attempt: vary },
    { share: 2, firstStep: WARM_UP_STEPS, attempt: extend },
  ];
}
