import type { Draft } from "../ascent/row-pool.js";
import { TUNING, WORK } from "../tuning.js";
import { ConflictRow } from "./conflict-row.js";
import type { Context, Finder } from "./finder.js";
import { Lifter } from "./lifter.js";
import { OddCycle } from "./odd-cycle.js";
import { TightGraph } from "./tight-graph.js";

/** Rows that allow several misses: new odd cycles, lifted, and variations and extensions of rows in the pool. */
export function cycleFinders(context: Context, emptyGaps: Uint8Array | undefined): Finder[] {
  const { index, pairs, points, pool, filter, random } = context;
  const graph = new TightGraph(index, points, emptyGaps);
  const cycle = new OddCycle(index, graph);
  const lifted = new ConflictRow(index, pairs, random);
  const lifter = new Lifter(index, pairs, points, random, lifted);

  const offerLifted = (row: Draft, drops: number): number => {
    lifted.work = 0;
    const canLift = row.misses <= TUNING.mostLiftedMisses && lifted.load(row, drops);
    if (canLift) lifter.lift();
    filter.offer(canLift ? lifted : row);
    return WORK.attempt + lifted.work;
  };
  const findCycle = (): number => {
    if (graph.nodes === 0) return 0;
    return cycle.find(random.below(graph.nodes)) ? cycle.work + offerLifted(cycle, 0) : cycle.work;
  };
  const vary = (): number => {
    if (filter.cycles.length === 0) return 0;
    return offerLifted(pool.row(filter.cycles[random.below(filter.cycles.length)]), random.below(TUNING.mostDrops + 1));
  };
  const extend = (): number => {
    const { cliques, cycles } = filter;
    if (cliques.length + cycles.length === 0) return 0;
    const pick = random.below(cliques.length + cycles.length);
    const row = pool.row(pick < cliques.length ? cliques[pick] : cycles[pick - cliques.length]);
    lifted.work = 0;
    if (row.size <= TUNING.mostExtended && row.misses < TUNING.mostLiftedMisses && lifted.load(row, 0)) {
      lifter.extend();
      filter.offer(lifted);
    }
    return WORK.attempt + lifted.work;
  };
  return [
    { share: TUNING.cycleShare, firstStep: TUNING.warmUpSteps, prepare: () => graph.rebuild(), attempt: findCycle },
    { share: TUNING.variationShare, firstStep: TUNING.warmUpSteps, attempt: vary },
    { share: TUNING.extensionShare, firstStep: TUNING.warmUpSteps, attempt: extend },
  ];
}
