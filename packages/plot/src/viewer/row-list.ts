import { ROW_HEIGHT } from "../draw/frame.js";

/** Browsers cap an element's height, so past this a scrolled pixel stands for several. */
const TALLEST = 8e6;
const PADDING = 4;

/** How many rows down each key moves. */
export const ROW_STEPS: Readonly<Record<string, number | undefined>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -15,
  PageDown: 15,
  Home: -Infinity,
  End: Infinity,
};

/** The order of the rows, and which of them are scrolled into view. */
export class RowList {
  private readonly ranks: Int32Array;

  /** `order` is the number of all vertices, with a row or not. */
  constructor(
    readonly rows: readonly number[],
    order: number,
    private readonly scroller: { readonly current: HTMLElement | null },
  ) {
    this.ranks = new Int32Array(order).fill(-1);
    for (const [rank, v] of rows.entries()) this.ranks[v] = rank;
  }

  /** How high all rows are, while the canvas holds only those in view. */
  get scrollHeight(): number {
    return Math.min(TALLEST, this.fullHeight);
  }

  get height(): number {
    return this.scroller.current?.clientHeight ?? 0;
  }

  /** The rows in view, and the y at which the first begins. */
  get visible(): { rows: number[]; top: number } {
    const { offset } = this;
    const first = Math.max(0, Math.floor(offset / ROW_HEIGHT));
    return {
      rows: this.rows.slice(first, Math.ceil((offset + this.height) / ROW_HEIGHT)),
      top: first * ROW_HEIGHT - offset,
    };
  }

  /** Gives the middle of each vertex's row, as they are scrolled now. */
  places(): (v: number) => number | undefined {
    const { offset } = this;
    return (v) => (v < 0 || this.ranks[v] < 0 ? undefined : (this.ranks[v] + 0.5) * ROW_HEIGHT - offset);
  }

  vertexAt(y: number): number | undefined {
    return this.rows[Math.floor((y + this.offset) / ROW_HEIGHT)];
  }

  /** The vertex some rows below another, or the first in view. */
  step(v: number | undefined, distance: number): number | undefined {
    if (v === undefined) return this.visible.rows[0];
    return this.rows[Math.max(0, Math.min(this.rows.length - 1, this.ranks[v] + distance))];
  }

  /** Scrolls just far enough to the next row, and to the middle for a jump. */
  reveal(v: number): void {
    const y = (this.ranks[v] + 0.5) * ROW_HEIGHT - this.offset;
    const excess = y - Math.max(ROW_HEIGHT, Math.min(y, this.height - ROW_HEIGHT));
    if (this.scroller.current === null) return;
    this.scroller.current.scrollTop +=
      (Math.abs(excess) > 2 * ROW_HEIGHT ? y - this.height / 2 : excess) / this.stretch;
  }

  private get fullHeight(): number {
    return this.rows.length * ROW_HEIGHT + 2 * PADDING;
  }

  private get stretch(): number {
    return this.fullHeight <= TALLEST ? 1 : (this.fullHeight - this.height) / (TALLEST - this.height);
  }

  /** How far the top of the view lies below the top of the first row. */
  private get offset(): number {
    return Math.round((this.scroller.current?.scrollTop ?? 0) * this.stretch) - PADDING;
  }
}
