import { SolverError } from "@tc/model";
import { type Cover, CoverBuilder } from "@tc/model/algorithm";
import type { Slots } from "@tc/model/internal";
import { holds, type Literal, type Model, type Program, ProgramBuilder } from "./program.js";

/** The rows grow with the square of a vertex's degree; more literals than this would not fit in highs. */
const MOST_LITERALS = 2e7;

/** Whether a cover has no interval longer than a limit. A column starts an interval that goes as far as it may. */
export class ReachModel implements Model {
  readonly program: Program;
  /** The least limit above this one at which the answer could change. */
  readonly nextLimit: number = Infinity;
  /** For each slot, the earliest of its vertex from which an interval reaches it. */
  private readonly earliest: Int32Array;

  constructor(
    private readonly slots: Slots,
    intervalsPerVertex: number,
    limit: number,
  ) {
    const { order, offsets, times, pairs } = slots;
    const earliest = new Int32Array(times.length);
    this.earliest = earliest;
    const builder = new ProgramBuilder();
    for (let v = 0; v < order; v++) {
      const starts: Literal[] = [];
      for (let slot = offsets[v], first = slot; slot < offsets[v + 1]; slot++) {
        while (times[slot] - times[first] > limit) first++;
        if (first > offsets[v]) this.nextLimit = Math.min(this.nextLimit, times[slot] - times[first - 1]);
        earliest[slot] = first;
        starts.push(builder.column());
      }
      builder.atMost(intervalsPerVertex, starts);
    }
    if (pairs.reduce((sum, slot) => sum + slot - earliest[slot] + 1, 0) > MOST_LITERALS) {
      throw new SolverError("its model of the longest interval is too large");
    }
    const reaching = (slot: number): Literal[] =>
      Array.from({ length: slot - earliest[slot] + 1 }, (_, i) => earliest[slot] + i + 1);
    for (let i = 0; i < pairs.length; i += 2) {
      builder.atLeastOne(reaching(pairs[i]).concat(pairs[i] === pairs[i + 1] ? [] : reaching(pairs[i + 1])));
    }
    this.program = builder.build();
  }

  coverOf(values: ArrayLike<number>): Cover {
    const { order, times, vertices } = this.slots;
    const builder = new CoverBuilder(order);
    // Each slot joins the latest start, so that intervals that overlap do not merge into a longer one.
    for (let slot = 0, start = -1; slot < times.length; slot++) {
      if (holds(slot + 1, values)) start = slot;
      if (start >= this.earliest[slot]) builder.add(vertices[slot], times[start], times[slot]);
    }
    return builder.build();
  }
}
