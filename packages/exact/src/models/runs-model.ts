import { type Cover, CoverBuilder, firstAtLeast, type Problem } from "@tc/model/algorithm";
import type { Rows, Slots } from "@tc/model/internal";
import { windowSlots } from "./possible-ends.js";
import { FALSE, holds, type Literal, type Meaning, type Program, ProgramBuilder, type SpanModel } from "./program.js";

/**
 * Several intervals a vertex, or intervals at a price. A vertex is active at a slot if an interval starts there, or if it
 * pays for the gap that leads there. It can pay for a gap only from a slot at which it is active.
 */
export class RunsModel implements SpanModel {
  readonly program: Program;
  private readonly starts: Int32Array;
  /** For each slot, the column of the gap before it. */
  private readonly arrivals: Float64Array;

  constructor(
    private readonly slots: Slots,
    { intervalsPerVertex, intervalCost }: Problem,
    rows?: Rows,
  ) {
    const { order, offsets, times, pairs } = slots;
    const starts = new Int32Array(times.length);
    const arrivals = new Float64Array(times.length).fill(FALSE);
    [this.starts, this.arrivals] = [starts, arrivals];
    const isActive = (slot: number): Literal[] => [starts[slot], arrivals[slot]];
    const builder = new ProgramBuilder();
    for (let v = 0; v < order; v++) {
      for (let slot = offsets[v]; slot < offsets[v + 1]; slot++) {
        starts[slot] = builder.column(-intervalCost, 0);
        if (slot === offsets[v]) continue;
        arrivals[slot] = builder.column(times[slot - 1], times[slot]);
        builder.atLeastOne([-arrivals[slot], ...isActive(slot - 1)]);
        builder.atMost(1, isActive(slot));
      }
      builder.atMost(intervalsPerVertex, Array.from(starts.subarray(offsets[v], offsets[v + 1])));
    }
    for (let i = 0; i < pairs.length; i += 2) {
      builder.atLeastOne(pairs[i] === pairs[i + 1] ? isActive(pairs[i]) : [pairs[i], pairs[i + 1]].flatMap(isActive));
    }
    // A window is touched by the interval that is active at its first slot, and by each that starts later within it.
    for (let r = 0; rows !== undefined && r < rows.weights.length; r++) {
      const touches: Literal[] = [];
      for (let i = rows.offsets[r]; i < rows.offsets[r + 1]; i++) {
        const [first, last] = windowSlots(slots, rows, i);
        touches.push(arrivals[first]);
        for (let slot = first; slot <= last; slot++) touches.push(starts[slot]);
      }
      builder.between(rows.offsets[r + 1] - rows.offsets[r] - rows.misses[r], touches.length, touches);
    }
    this.program = builder.build();
  }

  coverOf(values: ArrayLike<number>): Cover {
    const { order, times, vertices } = this.slots;
    const builder = new CoverBuilder(order);
    for (let slot = 0; slot < times.length; slot++) {
      if (holds(this.arrivals[slot], values)) builder.add(vertices[slot], times[slot - 1], times[slot]);
      else if (holds(this.starts[slot], values)) builder.add(vertices[slot], times[slot], times[slot]);
    }
    return builder.build();
  }

  valuesOf(cover: Cover): Float64Array {
    const { order, offsets, times } = this.slots;
    const values = new Float64Array(this.program.gapStarts.length);
    for (let v = 0; v < order; v++) {
      for (let i = cover.offsets[v]; i < cover.offsets[v + 1]; i++) {
        let slot = firstAtLeast(times, offsets[v], offsets[v + 1], cover.starts[i]);
        values[this.starts[slot] - 1] = 1;
        while (times[slot] < cover.ends[i]) values[this.arrivals[++slot] - 1] = 1;
      }
    }
    return values;
  }

  *meanings(): Iterable<Meaning> {
    for (let slot = 0; slot < this.starts.length; slot++) {
      if (this.arrivals[slot] !== FALSE) yield { column: this.arrivals[slot], role: "gap", slot: slot - 1 };
      yield { column: this.starts[slot], role: "start", slot };
    }
  }
}
