import type { GraphIndex } from "@tc/model/algorithm";

/** Half the memory, where the price allows it. */
export type Amounts = Int32Array | Float64Array;

/** In prices: more than can pass through a node. A self-loop supplies and demands this, so that no cut can pass it. */
const UNLIMITED = 4;

/** In a node's mark: supply is left that reaches it, and it reaches no demand. That never changes. */
export const SOURCE_SIDE = -1;

/**
 * The network whose minimum cut solves the relaxation. Position `p` has the node `2p`, which is on the source's side if
 * `p` is idle, and `2p + 1`, which is there if `p` is active. The first supplies the ticks since its vertex's previous
 * position, up to the price, and the second demands as many. Neighbouring positions are linked by what they save
 * together: forward in time among the first nodes, and backward among the second. An interaction leads, without limit,
 * from each side's first node to the other's second.
 */
export class Network {
  /** For each node, the supply that is left, or below 0 the demand. */
  readonly excess: Amounts;
  /** For each position, the capacity of the link from the one before. */
  readonly links: Amounts;
  /** For each node, the room on its way to the node two before it. The way back has the rest of the link. */
  readonly roomBack: Amounts;
  /** For each position, the flow from its first node to its twin's second. */
  readonly flows: Amounts;
  readonly twins: Int32Array;
  /** For each node, a number that the step at hand uses as it likes, or `SOURCE_SIDE`. */
  readonly marks: Int32Array;

  constructor(
    { order, offsets, times, twins }: GraphIndex,
    readonly price: number,
  ) {
    const Numbers = 4 * UNLIMITED * price < 2 ** 31 ? Int32Array : Float64Array;
    const { length } = times;
    [this.excess, this.roomBack] = [new Numbers(2 * length), new Numbers(2 * length + 2)];
    [this.links, this.flows] = [new Numbers(length + 1), new Numbers(length)];
    this.twins = twins;
    this.marks = new Int32Array(2 * length);
    for (let v = 0; v < order; v++) {
      for (let p = offsets[v]; p < offsets[v + 1]; p++) {
        const gap = p === offsets[v] ? price : Math.min(price, times[p] - times[p - 1]);
        this.links[p] = this.roomBack[2 * p + 1] = price - gap;
        this.excess[2 * p] = this.firstExcess(2 * p);
        this.excess[2 * p + 1] = this.firstExcess(2 * p + 1);
      }
    }
  }

  /** What a node supplies before there is any flow. */
  firstExcess(node: number): number {
    const p = node >> 1;
    const supply = this.price - this.links[p] - (this.twins[p] === p ? UNLIMITED * this.price : 0);
    return node & 1 ? -supply : supply;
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

  push(node: number, arc: number, amount: number): void {
    if (arc === 0) this.roomBack[node] -= amount;
    else if (arc === 1) this.roomBack[node + 2] += amount;
    else if (node & 1) this.flows[this.twins[node >> 1]] -= amount;
    else this.flows[node >> 1] += amount;
  }

  /** What any flow proves, in half ticks: each cover pays for the flow across each interaction, half on each copy. */
  doubledBound(): bigint {
    const { excess, flows, twins, price } = this;
    let [sum, part] = [0n, 0];
    for (let p = 0; p < twins.length; p++) {
      if (part > 2 ** 50) [sum, part] = [sum + BigInt(part), 0];
      part += twins[p] === p ? UNLIMITED * price + excess[2 * p] + (UNLIMITED * price - excess[2 * p + 1]) : flows[p];
    }
    return sum + BigInt(part);
  }
}
