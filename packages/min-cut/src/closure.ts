import { type FlowNetwork, PushRelabel, UNSEEN } from "./push-relabel.js";

const WORK_AN_ARC = 4;

/** Implications between nodes: choosing `from[i]` means choosing `to[i]`. */
export interface Implications {
  readonly from: number[];
  readonly to: number[];
}

/**
 * The set of nodes of greatest total gain that respects the implications, as a minimum cut (Picard, 1976). Gains flow
 * along implications to losses, and what then reaches no loss is chosen.
 */
export function bestClosure(gains: Float64Array, implications: Implications): { chosen: Uint8Array; work: number } {
  const network = new ClosureNetwork(gains.slice(), implications);
  const flow = new PushRelabel(network);
  for (const _ of flow.run());
  return { chosen: new Uint8Array(network.marks.map((label) => +(label >= UNSEEN))), work: WORK_AN_ARC * flow.visits };
}

/** An arc without limit for each implication, and one back. */
class ClosureNetwork implements FlowNetwork {
  readonly marks: Int32Array;
  /** Node `a` has the arcs from `offsets[a]` on. In `arcs`, implication `i` is `2i`, and its way back `2i + 1`. */
  private readonly offsets: Int32Array;
  private readonly arcs: Int32Array;
  private readonly heads: Int32Array;
  private readonly flows: Float64Array;

  constructor(
    readonly excess: Float64Array,
    { from, to }: Implications,
  ) {
    const heads = new Int32Array(2 * from.length).map((_, arc) => (arc & 1 ? from : to)[arc >> 1]);
    const [offsets, arcs] = [new Int32Array(excess.length + 1), new Int32Array(heads.length)];
    for (let arc = 0; arc < heads.length; arc++) offsets[heads[arc]]++;
    for (let node = 0; node < excess.length; node++) offsets[node + 1] += offsets[node];
    for (let arc = 0; arc < heads.length; arc++) arcs[--offsets[heads[arc ^ 1]]] = arc;
    [this.offsets, this.arcs, this.heads] = [offsets, arcs, heads];
    [this.marks, this.flows] = [new Int32Array(excess.length), new Float64Array(from.length)];
  }

  degree(node: number): number {
    return this.offsets[node + 1] - this.offsets[node];
  }

  head(node: number, arc: number): number {
    return this.heads[this.arcs[this.offsets[node] + arc]];
  }

  room(node: number, arc: number): number {
    const id = this.arcs[this.offsets[node] + arc];
    return id & 1 ? this.flows[id >> 1] : Infinity;
  }

  hasRoomBack(node: number, arc: number): boolean {
    const id = this.arcs[this.offsets[node] + arc];
    return (id & 1) === 1 || this.flows[id >> 1] > 0;
  }

  push(node: number, arc: number, amount: number): void {
    const id = this.arcs[this.offsets[node] + arc];
    this.flows[id >> 1] += id & 1 ? -amount : amount;
  }
}
