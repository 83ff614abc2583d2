import type { Remainder } from "./remainder.js";

/** A longest run of links: vertices that have exactly two interactions left, neither of them a self-loop. */
export interface Chain {
  /** Its interactions in order, each by its position at the vertex that it leaves. A path includes both outer ones. */
  readonly positions: readonly number[];
  /** Whether the links close into a component of their own. Two vertices joined twice do. */
  readonly isCycle: boolean;
}

/** Every chain once, in linear time. The caller may remove a cycle as soon as it has it. */
export function* chains(remainder: Remainder): Generator<Chain> {
  const { order, neighbors, twins } = remainder.index;
  const exits = exitsOfLinks(remainder);
  const isSeen = new Uint8Array(order);

  const walk = (from: number): number[] => {
    const positions = [from];
    for (let p = from, v = neighbors[p]; exits[2 * v] >= 0 && isSeen[v] === 0; v = neighbors[p]) {
      isSeen[v] = 1;
      p = exits[2 * v] === twins[p] ? exits[2 * v + 1] : exits[2 * v];
      positions.push(p);
    }
    return positions;
  };

  for (let v = 0; v < order; v++) {
    if (exits[2 * v] < 0 || isSeen[v] === 1) continue;
    isSeen[v] = 1;
    const ahead = walk(exits[2 * v + 1]);
    if (neighbors[ahead[ahead.length - 1]] === v) {
      yield { positions: ahead, isCycle: true };
    } else {
      const behind = walk(exits[2 * v]).map((p) => twins[p]);
      yield { positions: behind.reverse().concat(ahead), isCycle: false };
    }
  }
}

/** The two positions of link `v` at `2v` and `2v + 1`; −1 for any other vertex. */
function exitsOfLinks({ index, kept, degrees }: Remainder): Int32Array {
  const { order, offsets, neighbors } = index;
  const exits = new Int32Array(2 * order).fill(-1);
  for (let v = 0; v < order; v++) {
    if (degrees[v] !== 2) continue;
    const first = kept.indexOf(1, offsets[v]);
    const second = kept.indexOf(1, first + 1);
    if (neighbors[first] === v || neighbors[second] === v) continue;
    exits[2 * v] = first;
    exits[2 * v + 1] = second;
  }
  return exits;
}
