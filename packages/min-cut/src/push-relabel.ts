import { type Network, SOURCE_SIDE } from "./network.js";
import { TUNING } from "./tuning.js";

/** Marks, beside distances: no supply that is left reaches the node; or one does, but it reaches no demand. */
const OUTSIDE = -2;
const FAR = 2 ** 30;

/** Finishes a flow where paths are long, by Goldberg and Tarjan's method, within what the supplies that are left reach. */
export class PushRelabel {
  private readonly region: Int32Array;
  /** A ring of the nodes that have an excess to pass on. */
  private readonly queue: Int32Array;
  private head = 0;
  private waiting = 0;
  private relabels = 0;

  constructor(private readonly network: Network) {
    const { excess, marks } = network;
    const region = new Int32Array(marks.length);
    let size = 0;
    for (let node = 0; node < marks.length; node++) {
      if (marks[node] === SOURCE_SIDE) continue;
      marks[node] = excess[node] > 0 ? FAR : OUTSIDE;
      if (excess[node] > 0) region[size++] = node;
    }
    for (let i = 0; i < size; i++) {
      for (let arc = 0; arc < 3; arc++) {
        const head = network.head(region[i], arc);
        if (network.room(region[i], arc) === 0 || marks[head] !== OUTSIDE) continue;
        marks[head] = FAR;
        region[size++] = head;
      }
    }
    this.region = region.subarray(0, size).sort();
    this.queue = new Int32Array(size);
  }

  /** Moves all the excess that it can to the demands, and the rest back to where it came from. Yields its work. */
  *run(): Generator<number, void> {
    const { network, region } = this;
    yield* this.drain();
    for (const node of region) network.excess[node] -= Math.max(0, network.firstExcess(node));
    yield* this.drain();
    for (const node of region) network.excess[node] += Math.max(0, network.firstExcess(node));
  }

  private *drain(): Generator<number, void> {
    for (yield this.relabelAll(); this.waiting > 0; yield this.discharge()) {
      if (this.relabels > TUNING.relabelShare * this.region.length) yield this.relabelAll();
    }
  }

  /** Sets each label to the distance from the nearest demand, and queues the farthest excess first. */
  private relabelAll(): number {
    const { network, region, queue } = this;
    const { excess, marks, links } = network;
    let size = 0;
    for (let i = 0; i < region.length; i++) {
      const node = region[i];
      marks[node] = excess[node] < 0 ? 0 : FAR;
      if (excess[node] < 0) queue[size++] = node;
    }
    for (let i = 0; i < size; i++) {
      const node = queue[i];
      for (let arc = 0; arc < 3; arc++) {
        if (arc < 2 && links[(node >> 1) + arc] === 0) continue;
        const tail = network.head(node, arc);
        if (marks[tail] !== FAR || network.room(tail, arc === 2 ? arc : 1 - arc) === 0) continue;
        marks[tail] = marks[node] + 1;
        queue[size++] = tail;
      }
    }
    this.head = this.waiting = this.relabels = 0;
    for (let i = 0; i < size; i++) if (excess[queue[i]] > 0) queue[this.waiting++] = queue[i];
    queue.subarray(0, this.waiting).reverse();
    return size + (region.length >> 2);
  }

  private discharge(): number {
    const { network, queue } = this;
    const { excess, marks } = network;
    const mostRelabels = TUNING.relabelShare * queue.length;
    let work = 0;
    for (; this.waiting > 0 && work < TUNING.slice && this.relabels <= mostRelabels; work++) {
      const node = queue[this.head];
      this.head = this.head + 1 === queue.length ? 0 : this.head + 1;
      this.waiting--;
      let nearest = FAR;
      for (let arc = 0; arc < 3 && excess[node] > 0; arc++) {
        const room = network.room(node, arc);
        if (room === 0) continue;
        const head = network.head(node, arc);
        if (marks[head] < 0) continue;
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
      this.relabels++;
      marks[node] = nearest < queue.length ? nearest + 1 : FAR;
      if (marks[node] < FAR) this.enqueue(node);
    }
    return work;
  }

  private enqueue(node: number): void {
    const at = this.head + this.waiting++;
    this.queue[at < this.queue.length ? at : at - this.queue.length] = node;
  }
}
