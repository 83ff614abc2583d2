import type { GraphIndex } from "@tc/model/algorithm";
import { savingAcross } from "@tc/model/internal";
import type { FlowNetwork } from "./push-relabel.js";

/** Half the memory, where the price allows it. */
export type Amounts = Int32Array | Float64Array;

/** In prices: more than can pass through a node. A self-loop supplies and demands this, so that no cut can pass it. */
const UNLIMITED = 4;

export function amounts(length: number, price: number): Amounts {
  return 4 * UNLIMITED * price < 2 ** 31 ? new Int32Array(length) : new Float64Array(length);
}

/**
 * The network whose minimum cut solves the relaxation. Position `p` has the node `2p`, which is on the source's side if
 * `p` is idle, and `2p + 1`, which is there if `p` is active. The first supplies the ticks since its vertex's previous
 * position, up to the price, and the second demands as many. Neighbouring positions are linked by what they save
 * together: forward in time among the first nodes, and backward among the second. An interaction leads, without limit,
 * from each side's first node to the other's second.
 */
export class Network implements FlowNetwork {
  readonly excess: Amounts;
  /** For each position, the capacity of the link from the one before. */
  readonly links: Amounts;
  /** For each node, the room on its way to the node two before it. The way back has the rest of the link. */
  readonly roomBack: Amounts;
  readonly twins: Int32Array;
  readonly marks: Int32Array;

  /** @param flows For each position, the flow from its first node to its twin's second: at first, a packing's weights. */
  constructor(
    { times, twins }: GraphIndex,
    readonly price: number,
    readonly flows: Amounts,
  ) {
    this.excess = amounts(2 * times.length, price);
    this.roomBack = amounts(2 * times.length + 2, price);
    this.links = amounts(times.length + 1, price);
    this.twins = twins;
    this.marks = new Int32Array(2 * times.length);
  }

  /** Links the positions of some vertices. Each weight is drawn from the nearest supplies before it. */
  link({ offsets, times }: GraphIndex, from: number, to: number): void {
    const { excess, roomBack, links, flows, twins, price } = this;
    for (let v = from; v < to; v++) {
      for (let p = offsets[v + 1] - 1, owed = 0; p >= offsets[v]; p--) {
        links[p] = p === offsets[v] ? 0 : savingAcross(times[p] - times[p - 1], price);
        const drawn = Math.min(price - links[p], owed + flows[p]);
        owed += flows[p] - drawn;
        roomBack[2 * p] = owed;
        roomBack[2 * p + 1] = links[p] - owed;
        excess[2 * p] = price - links[p] - drawn + (twins[p] === p ? flows[p] - UNLIMITED * price : 0);
        excess[2 * p + 1] = -excess[2 * p];
        if (twins[p] === p) flows[p] = 0;
      }
    }
  }

  degree(): number {
    return 3;
  }

  /** Where one of a node's three arcs leads: back, forward, or across its interaction. */
  head(node: number, arc: number): number {
    return arc < 2 ? node - 2 + 4 * arc : 2 * this.twins[node >> 1] + 1 - (node & 1);
  }

  room(node: number, arc: number): number {
    if (arc === 0) return this.roomBack[node];
    if (arc === 1) return this.links[(node >> 1) + 1] - this.roomBack[node + 2];
    const twin = this.twins[node >> 1];
    return node & 1 ? this.flows[twin] : twin === node >> 1 ? 0 : this.price;
  }

  hasRoomBack(node: number, arc: number): boolean {
    const p = node >> 1;
    if (arc < 2) return arc === 0 ? this.roomBack[node] < this.links[p] : this.roomBack[node + 2] > 0;
    return node & 1 ? this.twins[p] !== p : this.flows[p] > 0;
  }

  push(node: number, arc: number, amount: number): void {
    if (arc === 0) this.roomBack[node] -= amount;
    else if (arc === 1) this.roomBack[node + 2] += amount;
    else if (node & 1) this.flows[this.twins[node >> 1]] -= amount;
    else this.flows[node >> 1] += amount;
  }

  /** The demand that is served. Each cover pays for it, half on each copy, so this is a bound in half ticks. */
  doubledBound(): bigint {
    const { excess, links, twins, price } = this;
    let [sum, part] = [0n, 0];
    for (let p = 0; p < twins.length; p++) {
      if (part > 2 ** 50) [sum, part] = [sum + BigInt(part), 0];
      part += price - links[p] + Math.min(0, excess[2 * p + 1]);
      if (twins[p] === p) part += UNLIMITED * price + Math.min(0, excess[2 * p]);
    }
    return sum + BigInt(part);
  }
}
