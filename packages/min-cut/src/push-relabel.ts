import { SLICE } from "@tc/model/internal";
import { TUNING } from "./tuning.js";

/** Nodes with supplies and demands. Each has arcs that count from 0, and every arc has one that leads back. */
export interface FlowNetwork {
  /** For each node, the supply that is left, or below 0 the demand. */
  readonly excess: Int32Array | Float64Array;
  /** For each node, a number that the step at hand uses as it likes. All are 0 at first. */
  readonly marks: Int32Array;
  degree(node: number): number;
  head(node: number, arc: number): number;
  room(node: number, arc: number): number;
  hasRoomBack(node: number, arc: number): boolean;
  push(node: number, arc: number, amount: number): void;
}

/** Labels beside distances: not reached by this search; and cut off from every demand, which never changes. */
export const UNSEEN = 2 ** 30 - 2;
const CUT_OFF = UNSEEN + 1;

/**
 * Goldberg and Tarjan's maximum flow, with the network's marks as labels. Excess that finds no demand stays where it is,
 * since neither the cut nor the bound needs it back.
 */
export class PushRelabel {
  /** The arcs that it has looked at. */
  visits = 0;
  /** The nodes of the search for labels; then a ring of those that have an excess to pass on. */
  private readonly queue: Int32Array;
  private head = 0;
  private waiting = 0;
  /** How many more single nodes may be relabelled before all are. */
  private relabels = 0;

  constructor(private readonly network: FlowNetwork) {
    this.queue = new Int32Array(network.marks.length);
  }

  /** Yields after each slice of nodes. At the end, the nodes with a label below `UNSEEN` are those that reach a demand. */
  *run(): Generator<void, void> {
    for (;;) {
      this.queueDemands();
      while (this.head < this.waiting) yield this.labelSome();
      this.queueExcesses();
      if (this.waiting === 0) return;
      while (this.waiting > 0 && this.relabels > 0) yield this.dischargeSome();
    }
  }

  private queueDemands(): void {
    const { excess, marks } = this.network;
    let size = 0;
    for (let node = 0; node < marks.length; node++) {
      if (excess[node] < 0) this.queue[size++] = node;
      marks[node] = excess[node] < 0 ? 0 : marks[node] < UNSEEN ? UNSEEN : CUT_OFF;
    }
    this.head = 0;
    this.waiting = size;
  }

  /** Goes on with the search that sets each label to the distance from the nearest demand. */
  private labelSome(): void {
    const { network, queue } = this;
    const { marks } = network;
    for (const stop = this.head + SLICE; this.head < this.waiting && this.head < stop; this.head++) {
      const node = queue[this.head];
      const degree = network.degree(node);
      for (let arc = 0; arc < degree; arc++) {
        if (!network.hasRoomBack(node, arc) || marks[network.head(node, arc)] !== UNSEEN) continue;
        marks[network.head(node, arc)] = marks[node] + 1;
        queue[this.waiting++] = network.head(node, arc);
      }
      this.visits += degree;
    }
  }

  /** The farthest come first. */
  private queueExcesses(): void {
    const { queue, waiting: labelled } = this;
    const { excess } = this.network;
    let size = 0;
    for (let i = 0; i < labelled; i++) if (excess[queue[i]] > 0) queue[size++] = queue[i];
    queue.subarray(0, size).reverse();
    this.head = 0;
    this.waiting = size;
    this.relabels = Math.ceil(TUNING.relabelShare * labelled);
  }

  private dischargeSome(): void {
    const { network, queue } = this;
    const { excess, marks } = network;
    for (let left = SLICE; left > 0 && this.waiting > 0 && this.relabels > 0; left--) {
      const node = queue[this.head];
      this.head = this.head + 1 === queue.length ? 0 : this.head + 1;
      this.waiting--;
      let nearest = UNSEEN;
      for (let arc = 0, degree = network.degree(node); arc < degree && excess[node] > 0; arc++, this.visits++) {
        const room = network.room(node, arc);
        if (room === 0) continue;
        const head = network.head(node, arc);
        if (marks[head] < marks[node]) {
          const amount = Math.min(room, excess[node]);
          network.push(node, arc, amount);
          excess[node] -= amount;
          excess[head] += amount;
          if (excess[head] > 0 && excess[head] <= amount) this.enqueue(head);
          if (network.room(node, arc) === 0) continue;
        }
        nearest = Math.min(nearest, marks[head]);
      }
      if (excess[node] === 0) continue;
      this.relabels--;
      marks[node] = nearest < queue.length ? nearest + 1 : CUT_OFF;
      if (marks[node] !== CUT_OFF) this.enqueue(node);
    }
  }

  private enqueue(node: number): void {
    const at = this.head + this.waiting++;
    this.queue[at < this.queue.length ? at : at - this.queue.length] = node;
  }
}
