import type { Draft } from "../ascent/row-pool.js";
import { TUNING } from "../ascent/tuning.js";
import { ConflictRow } from "./conflict-row.js";
import type { Field, Finder } from "./finder.js";
import { Lifter } from "./lifter.js";
import { OddCycle } from "./odd-cycle.js";
import { TightGraph } from "./tight-graph.js";

/** Lifting a row of the pool anew leaves out up to this many of its windows. */
const MOST_DROPS = 3;
/** A larger row would run out of windows before an extension pays. */
const MOST_EXTENDED = 20;

/** Rows that allow several misses: new odd cycles, lifted, and variations of those in the pool. */
export function cycleFinders(field: Field, emptyGaps: Uint8Array | undefined): Finder[] {
  const { index, pairs, points, pool, intake, random } = field;
  const graph = new TightGraph(index, points, emptyGaps);
  const cycle = new OddCycle(index, graph);
  const lifted = new ConflictRow(index, pairs, random);
  const lifter = new Lifter(index, pairs, points, random, lifted);

  const offerLifted = (row: Draft, drops: number): number => {
    lifted.work = 0;
    const canLift = row.misses <= TUNING.mostMisses && lifted.load(row, drops);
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
    const rows =
      random.below(intake.cliques.length + intake.cycles.length) < intake.cliques.length
        ? intake.cliques
        : intake.cycles;
    if (rows.length === 0) return 0;
    const row = pool.row(rows[random.below(rows.length)]);
    lifted.work = 0;
    if (row.size <= MOST_EXTENDED && row.misses < TUNING.mostMisses && lifted.load(row, 0)) {
      lifter.extend();
      intake.offer(lifted);
    }
    return 100 + lifted.work;
  };
  return [
    { share: TUNING.cycles, firstStep: TUNING.cyclesFrom, prepare: () => graph.rebuild(), attempt: findCycle },
    { share: TUNING.relift, firstStep: TUNING.cyclesFrom, attempt: vary },
    { share: TUNING.widen, firstStep: TUNING.cyclesFrom, attempt: extend },
  ];
}
