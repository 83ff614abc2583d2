import { type Clock, type Cover, CoverBuilder, type GraphIndex, type Problem } from "@tc/model/algorithm";
import { type Rows, restrictCover, type Subindex, splitRows } from "@tc/model/internal";
import { components } from "@tc/preprocess/internal";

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

/** The components of a graph, and what their covers and bounds come to: their sum, or their greatest. */
export class Parts {
  private readonly parts: Part[];
  private lowerBound = 0n;

  constructor(
    private readonly index: GraphIndex,
    cover: Cover,
    rows: Rows | undefined,
    private readonly problem: Problem,
    private readonly onProgress?: (cover: () => Cover, lowerBound: bigint) => void,
  ) {
    const all = components(index);
    const shares =
      rows &&
      splitRows(
        rows,
        index.order,
        all.map(({ vertices }) => vertices),
      );
    this.parts = all.map((component, i) => {
      const own = restrictCover(cover, component.vertices);
      return { ...component, cover: own, value: problem.exactCost(own), lowerBound: 0n, rows: shares?.[i] };
    });
    this.parts.sort((a, b) => a.index.size - b.index.size);
  }

  /** The parts that need work, smallest first, for as long as the run may go on. */
  *open(run: Clock): Iterable<Part> {
    for (const part of this.parts) {
      if (this.isSettled(part)) continue;
      if (run.interruption !== undefined) return;
      yield part;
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
    const builder = new CoverBuilder(this.index.order);
    for (const { cover, vertices } of this.parts) builder.addCover(cover, vertices);
    return { cover: builder.build(), lowerBound: this.lowerBound };
  }
}

function greater(a: bigint, b: bigint): bigint {
  return a > b ? a : b;
}
