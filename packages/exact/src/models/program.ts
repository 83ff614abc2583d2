import type { Cover } from "@tc/model/algorithm";
import { grown } from "@tc/model/internal";

/** Column `c` as `c + 1`, its negation as `−(c + 1)`, or a constant. */
export type Literal = number;
export const TRUE: Literal = Infinity;
export const FALSE: Literal = -Infinity;

/**
 * A 0/1 program. Row `r` has the literals from `offsets[r]` up to, but without, `offsets[r + 1]`, and from `least[r]`
 * to `most[r]` of them hold. A column that holds costs the ticks from its `gapStarts` to its `gapEnds`; an
 * interval's price counts as the ticks before 0. No cost is negative, so no large terms cancel.
 */
export interface Program {
  readonly gapStarts: Float64Array;
  readonly gapEnds: Float64Array;
  /** What every solution costs beside its columns. */
  readonly fixedCost: bigint;
  readonly offsets: Int32Array;
  readonly literals: Int32Array;
  readonly least: Int32Array;
  readonly most: Int32Array;
}

/** A program whose solutions are covers. */
export interface Model {
  readonly program: Program;
  /** A cover that costs no more than the solution. */
  coverOf(values: ArrayLike<number>): Cover;
}

/** A model whose optimum is the least total span. */
export interface SpanModel extends Model {
  /** The solution for a cover in which every vertex has an interval, and each ends at its vertex's own times. */
  valuesOf(cover: Cover): Float64Array;
  meanings(): Iterable<Meaning>;
}

/** What a column, counted from 1, says of a slot. */
export interface Meaning {
  readonly column: number;
  readonly role: "late" | "early" | "start" | "gap";
  readonly slot: number;
}

export function holds(literal: Literal, values: ArrayLike<number>): boolean {
  return literal === TRUE || (literal !== FALSE && values[Math.abs(literal) - 1] > 0.5 === literal > 0);
}

export class ProgramBuilder {
  private columns = 0;
  private rows = 0;
  private fixedCost = 0n;
  private gapStarts = new Float64Array(256);
  private gapEnds = new Float64Array(256);
  private offsets = new Int32Array(256);
  private literals = new Int32Array(256);
  private least = new Int32Array(256);
  private most = new Int32Array(256);

  /** A new column, which costs the ticks between two times. */
  column(gapStart = 0, gapEnd = 0): Literal {
    if (this.columns === this.gapStarts.length) {
      this.gapStarts = grown(this.gapStarts, 2 * this.columns);
      this.gapEnds = grown(this.gapEnds, 2 * this.columns);
    }
    this.gapStarts[this.columns] = gapStart;
    this.gapEnds[this.columns] = gapEnd;
    return ++this.columns;
  }

  pay(ticks: number): void {
    this.fixedCost += BigInt(ticks);
  }

  atLeastOne(literals: readonly Literal[]): void {
    this.between(1, literals.length, literals);
  }

  atMost(most: number, literals: readonly Literal[]): void {
    this.between(0, most, literals);
  }

  /** Adds a row without its constants, unless it always holds. */
  between(least: number, most: number, literals: readonly Literal[]): void {
    const from = this.offsets[this.rows];
    if (from + literals.length > this.literals.length)
      this.literals = grown(this.literals, 2 * (from + literals.length));
    let [count, given] = [0, 0];
    for (const literal of literals) {
      if (literal === TRUE) given++;
      else if (literal !== FALSE) this.literals[from + count++] = literal;
    }
    if (least <= given && count + given <= most) return;
    if (this.rows + 1 === this.offsets.length) {
      this.offsets = grown(this.offsets, 2 * this.offsets.length);
      this.least = grown(this.least, this.offsets.length);
      this.most = grown(this.most, this.offsets.length);
    }
    this.least[this.rows] = Math.max(0, least - given);
    this.most[this.rows] = Math.min(count, most - given);
    this.offsets[++this.rows] = from + count;
  }

  build(): Program {
    const { columns, rows } = this;
    return {
      gapStarts: this.gapStarts.subarray(0, columns),
      gapEnds: this.gapEnds.subarray(0, columns),
      fixedCost: this.fixedCost,
      offsets: this.offsets.subarray(0, rows + 1),
      literals: this.literals.subarray(0, this.offsets[rows]),
      least: this.least.subarray(0, rows),
      most: this.most.subarray(0, rows),
    };
  }
}
