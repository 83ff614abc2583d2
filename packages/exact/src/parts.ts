import { type Clock, type Cover, CoverBuilder, type GraphIndex, type Problem } from "@tc/model/algorithm";
import { type Rows, restrictCover, type Subindex, splitRows } from "@tc/model/internal";
import { Components } from "@tc/preprocess/internal";

/** A cover, and a value in ticks that no cover is below. The cover is optimal where its own value is that. */
export interface Bounds {
  cover: Cover;
  lowerBound: bigint;
}

/** A component, with its best cover and bound. */
export interface Part extends Subindex, Bounds {
  value: bigint;
  /** Its share of the bound's rows. */
  readonly rows?: Rows;
}

/** The components of a graph, and what their covers and bounds come to: their sum, or their greatest. There may be millions, so only those that are open are kept. */
export class Parts {
  private readonly components: Components;
  private readonly shares: Rows[] | undefined;
  /** The parts that have had a turn and still need work. */
  private readonly unsettled: Part[] = [];
  /** The covers of the others that had one, and for each vertex its own number, or −1 if its part had one. */
  private readonly settled: CoverBuilder;
  private readonly waiting: Int32Array;
  private lowerBound = 0n;

  constructor(
    private readonly index: GraphIndex,
    private readonly cover: Cover,
    rows: Rows | undefined,
    private readonly problem: Problem,
    private readonly onProgress?: (cover: () => Cover, lowerBound: bigint) => void,
  ) {
    const components = new Components(index);
    const allVertices = (): Int32Array[] =>
      Array.from({ length: components.count }, (_, c) => components.verticesOf(c));
    this.components = components;
    this.shares = rows && splitRows(rows, index.order, allVertices());
    this.settled = new CoverBuilder(index.order);
    this.waiting = new Int32Array(index.order).map((_, v) => v);
  }

  /** Gives each part that needs work its first turn, smallest first, for as long as the run may go on. */
  *firstTurns(run: Clock): Iterable<Part> {
    const { components, unsettled } = this;
    const { count, lengths } = components;
    const bySize = new Int32Array(count).map((_, c) => c).sort((a, b) => lengths[a] - lengths[b] || a - b);
    for (const c of bySize) {
      if (run.interruption !== undefined) return;
      const { index, vertices } = components.at(c);
      const cover = restrictCover(this.cover, vertices);
      const part = {
        index,
        vertices,
        cover,
        value: this.problem.exactCost(cover),
        lowerBound: 0n,
        rows: this.shares?.[c],
      };
      for (let v = 0; v < vertices.length; v++) this.waiting[vertices[v]] = -1;
      unsettled.push(part);
      if (!this.isSettled(part)) yield part;
      if (!this.isSettled(part)) continue;
      unsettled.pop();
      this.settled.addCover(part.cover, vertices);
    }
  }

  /** The parts that their first turn left open, in the same way. */
  *open(run: Clock): Iterable<Part> {
    for (const part of this.unsettled) {
      if (run.interruption !== undefined) return;
      if (!this.isSettled(part)) yield part;
    }
  }

  /** The value at which a part needs no more work. The longest interval of one part excuses the others. */
  enough(part: Part): bigint {
    return this.problem.isAdditive ? part.lowerBound : this.lowerBound;
  }

  isSettled(part: Part): boolean {
    return part.value <= this.enough(part);
  }

  /** Keeps what is better. */
  improve(part: Part, { cover = part.cover, lowerBound = 0n }: Partial<Bounds>): void {
    const isSum = this.problem.isAdditive;
    const value = this.problem.exactCost(cover);
    if (value < part.value) [part.cover, part.value] = [cover, value];
    if (lowerBound > part.lowerBound) {
      this.lowerBound = isSum ? this.lowerBound + lowerBound - part.lowerBound : greater(this.lowerBound, lowerBound);
      part.lowerBound = lowerBound;
    }
    this.onProgress?.(() => this.result().cover, this.lowerBound);
  }

  result(): Bounds {
    const builder = new CoverBuilder(this.index.order)
      .addCover(this.cover, this.waiting)
      .addCover(this.settled.build());
    for (const { cover, vertices } of this.unsettled) builder.addCover(cover, vertices);
    return { cover: builder.build(), lowerBound: this.lowerBound };
  }
}

export function greater(a: bigint, b: bigint): bigint {
  return a > b ? a : b;
}
