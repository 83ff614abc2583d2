import { type Cover, CoverBuilder } from "@tc/model/algorithm";
import type { Rows, Slots } from "@tc/model/internal";
import { type PossibleEnds, windowSlots } from "./possible-ends.js";
import {
  FALSE,
  holds,
  type Literal,
  type Meaning,
  type Program,
  ProgramBuilder,
  type SpanModel,
  TRUE,
} from "./program.js";

/**
 * One interval a vertex, least total span. At each slot, `late` says that the interval starts after it and `early`
 * that it has ended before it. Slots with no possible end between them share their columns.
 */
export class EndsModel implements SpanModel {
  readonly program: Program;
  private readonly late: Float64Array;
  private readonly early: Float64Array;
  /** The column that pays for the time from a slot on, where a new one begins. */
  private readonly gaps: Int32Array;

  constructor(
    private readonly slots: Slots,
    rows?: Rows,
    ends?: PossibleEnds,
  ) {
    const { order, offsets, times, pairs } = slots;
    const late = new Float64Array(times.length);
    const early = new Float64Array(times.length);
    [this.late, this.early, this.gaps] = [late, early, new Int32Array(times.length)];
    const builder = new ProgramBuilder();
    for (let v = 0; v < order; v++) {
      if (offsets[v] === offsets[v + 1]) continue;
      chain(builder, late, offsets[v], offsets[v + 1] - 1, ends?.mayStart);
      chain(builder, early, offsets[v + 1] - 1, offsets[v], ends?.mayEnd);
      this.addGaps(builder, offsets[v], offsets[v + 1] - 1);
    }
    for (let i = 0; i < pairs.length; i += 2) {
      const [a, b] = [pairs[i], pairs[i + 1]];
      if (a === b) builder.atMost(0, [late[a], early[a]]);
      else builder.atMost(1, [late[a], early[a], late[b], early[b]]);
    }
    for (let r = 0; rows !== undefined && r < rows.weights.length; r++) {
      const misses: Literal[] = [];
      for (let i = rows.offsets[r]; i < rows.offsets[r + 1]; i++) {
        const [first, last] = windowSlots(slots, rows, i);
        misses.push(late[last], early[first]);
      }
      builder.atMost(rows.misses[r], misses);
    }
    this.program = builder.build();
  }

  coverOf(values: ArrayLike<number>): Cover {
    const { order, offsets, times } = this.slots;
    const builder = new CoverBuilder(order);
    for (let v = 0; v < order; v++) {
      let [first, last] = [offsets[v], offsets[v + 1] - 1];
      while (first < last && holds(this.late[first], values)) first++;
      while (first < last && holds(this.early[last], values)) last--;
      if (first <= last) builder.add(v, times[first], times[last]);
    }
    return builder.build();
  }

  valuesOf(cover: Cover): Float64Array {
    const { order, offsets, times } = this.slots;
    const values = new Float64Array(this.program.gapStarts.length);
    for (let v = 0; v < order; v++) {
      const [start, end] = [cover.starts[cover.offsets[v]], cover.ends[cover.offsets[v]]];
      for (let slot = offsets[v]; slot < offsets[v + 1]; slot++) {
        if (times[slot] < start && Number.isFinite(this.late[slot])) values[this.late[slot] - 1] = 1;
        if (times[slot] > end && Number.isFinite(this.early[slot])) values[this.early[slot] - 1] = 1;
        if (start <= times[slot] && times[slot] < end && this.gaps[slot] > 0) values[this.gaps[slot] - 1] = 1;
      }
    }
    return values;
  }

  *meanings(): Iterable<Meaning> {
    for (let slot = 0; slot < this.gaps.length; slot++) {
      if (Number.isFinite(this.late[slot])) yield { column: this.late[slot], role: "late", slot };
      if (Number.isFinite(this.early[slot])) yield { column: this.early[slot], role: "early", slot };
      if (this.gaps[slot] > 0) yield { column: this.gaps[slot], role: "gap", slot };
    }
  }

  /** Between two slots, the interval has not started, or has ended, or is paid for. */
  private addGaps(builder: ProgramBuilder, first: number, last: number): void {
    const { late, early } = this;
    const { times } = this.slots;
    for (let from = first, to = first + 1; from < last; from = to++) {
      while (to < last && late[to] === late[from] && early[to + 1] === early[from + 1]) to++;
      const outside = [late[from], early[from + 1]];
      if (outside.includes(TRUE)) builder.atMost(1, outside);
      else if (outside.every((literal) => literal === FALSE)) builder.pay(times[to] - times[from]);
      else {
        this.gaps[from] = builder.column(times[from], times[to]);
        builder.between(1, 1, [...outside, this.gaps[from]]);
      }
    }
  }
}

/** Going from one slot to another, the literals "the end lies further on": each implies the one before. */
function chain(
  builder: ProgramBuilder,
  literals: Float64Array,
  from: number,
  to: number,
  isPossible?: Uint8Array,
): void {
  const step = from <= to ? 1 : -1;
  let farthest = to;
  while (isPossible?.[farthest] === 0 && farthest !== from) farthest -= step;
  let literal = TRUE;
  for (let slot = from; slot !== to + step; slot += step) {
    if (slot === farthest) literal = FALSE;
    else if (literal !== FALSE && isPossible?.[slot] !== 0) {
      const next = builder.column();
      builder.atLeastOne([literal, -next]);
      literal = next;
    }
    literals[slot] = literal;
  }
}
