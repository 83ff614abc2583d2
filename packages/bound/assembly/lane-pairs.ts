// AssemblyScript.
import { WORK } from "../src/tuning";

/** Sizes below this have a class each; above it, a class spans an eighth of a doubling. */
const EXACT_SIZES = 64;
const CLASSES = EXACT_SIZES + 8 * 32;
const CACHE_LINE: usize = 64;

/** In `members`, the empty lane of an odd last pair. */
export const NOBODY = -1;

/** Items in twos of about equal size, for the two lanes of a vector. The shorter is padded to the longer. */
export class LanePairs {
  count: i32 = 0;
  /** Pair `c` is the items `members[2c]` and `members[2c + 1]`. */
  members: Int32Array = new Int32Array(0);
  /** The running sum of the pairs' sizes. */
  offsets: Int32Array = new Int32Array(1);
  longest: i32 = 0;
  private block: usize = 0;
  private blockBytes: usize = 0;

  /** Item `i` has the size `bounds[i + 1] − bounds[i]`. */
  match(bounds: Int32Array): f64 {
    const items = bounds.length - 1;
    const count = (items + 1) >> 1;
    const members = new Int32Array(items + 1);
    const offsets = new Int32Array(count + 1);
    const next = new Int32Array(CLASSES + 1);
    for (let i = 0; i < items; i++) next[classOf(sizeOf(bounds, i)) + 1]++;
    for (let k = 0; k < CLASSES; k++) next[k + 1] += next[k];
    members[items] = NOBODY;
    for (let i = 0; i < items; i++) {
      const k = classOf(sizeOf(bounds, i));
      members[next[k]] = i;
      next[k]++;
    }
    this.longest = 0;
    for (let c = 0; c < count; c++) {
      const size = max(sizeOf(bounds, members[2 * c]), sizeOf(bounds, members[2 * c + 1]));
      offsets[c + 1] = offsets[c] + size;
      this.longest = max(this.longest, size);
    }
    this.count = count;
    this.members = members;
    this.offsets = offsets;
    return 3 * WORK.read * items;
  }

  /** The address of zeroed memory for the pairs' records. It replaces that of the call before. */
  allocate(bytes: usize): usize {
    if (this.blockBytes < bytes + CACHE_LINE) {
      if (this.block !== 0) heap.free(this.block);
      this.blockBytes = bytes + (bytes >> 1) + CACHE_LINE;
      this.block = heap.alloc(this.blockBytes);
    }
    const address = (this.block + CACHE_LINE - 1) & ~(CACHE_LINE - 1);
    memory.fill(address, 0, bytes);
    return address;
  }

  /** Of a loop over the pairs, at some work for each unit of size and for each pair. */
  work(perSize: f64, perPair: f64): f64 {
    return perSize * this.offsets[this.count] + perPair * this.count;
  }
}

function sizeOf(bounds: Int32Array, item: i32): i32 {
  return item === NOBODY ? 0 : bounds[item + 1] - bounds[item];
}

function classOf(size: i32): i32 {
  if (size < EXACT_SIZES) return size;
  const doublings = 31 - clz(size);
  return EXACT_SIZES + 8 * doublings + ((size >> (doublings - 3)) & 7);
}
