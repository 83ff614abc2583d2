import { WORK } from "../tuning.js";
import { inPieces, type Task } from "../work.js";

/** Sizes below this have a class each; above it, a class spans an eighth of a doubling. */
const EXACT_SIZES = 64;
const CLASSES = EXACT_SIZES + 8 * 32;
/** The sum of sizes in one piece of work. */
const PIECE = 12_000;

/** In `members`, the empty lane of an odd last pair. */
export const NOBODY = -1;

/** Items in twos of about equal size, for the two lanes of a vector. The shorter is padded to the longer. */
export class LanePairs {
  count = 0;
  /** Pair `c` is the items `members[2c]` and `members[2c + 1]`. */
  members = new Int32Array(0);
  /** The running sum of the pairs' sizes. */
  offsets = new Int32Array(0);
  /** The pairs at which a piece of work starts, and the last. */
  private readonly cuts: number[] = [];

  /** Item `i` has the size `bounds[i + 1] − bounds[i]`. */
  *match(items: number, bounds: ArrayLike<number>): Task {
    this.count = Math.ceil(items / 2);
    if (this.offsets.length <= this.count) {
      this.offsets = new Int32Array(1.25 * this.count + 1);
      this.members = new Int32Array(2 * this.offsets.length);
    }
    const { count, members, offsets, cuts } = this;
    const sizeOf = (i: number): number => (i === NOBODY ? 0 : bounds[i + 1] - bounds[i]);
    const next = new Int32Array(CLASSES + 1);
    yield* inPieces(items, WORK.read, (from, to) => {
      for (let i = from; i < to; i++) next[classOf(sizeOf(i)) + 1]++;
    });
    for (let k = 0; k < CLASSES; k++) next[k + 1] += next[k];
    members[items] = NOBODY;
    yield* inPieces(items, WORK.read, (from, to) => {
      for (let i = from; i < to; i++) members[next[classOf(sizeOf(i))]++] = i;
    });

    cuts.length = 0;
    cuts.push(0);
    yield* inPieces(count, 2 * WORK.read, (from, to) => {
      for (let c = from; c < to; c++) {
        offsets[c + 1] = offsets[c] + Math.max(sizeOf(members[2 * c]), sizeOf(members[2 * c + 1]));
        if (c + 1 === count || offsets[c + 1] - offsets[cuts[cuts.length - 1]] >= PIECE) cuts.push(c + 1);
      }
    });
  }

  /** Runs a loop over the pairs in pieces, at some work for each unit of size and for each pair. */
  *inPieces(workPerSize: number, workPerPair: number, run: (from: number, to: number) => void): Task {
    const { cuts, offsets } = this;
    for (let i = 1; i < cuts.length; i++) {
      run(cuts[i - 1], cuts[i]);
      yield workPerSize * (offsets[cuts[i]] - offsets[cuts[i - 1]]) + workPerPair * (cuts[i] - cuts[i - 1]);
    }
  }
}

function classOf(size: number): number {
  if (size < EXACT_SIZES) return size;
  const doublings = 31 - Math.clz32(size);
  return EXACT_SIZES + 8 * doublings + ((size >> (doublings - 3)) & 7);
}
