import { grown } from "@tc/model/internal";
import { type Network, SOURCE_SIDE } from "./network.js";
import { TUNING } from "./tuning.js";

/**
 * Augments along short paths. A few neighbouring supplies grow a tree until it holds enough demand, and all of that is
 * served in two passes over the tree. In a sparse log most trees are small, and one that finds no demand is never
 * entered again.
 */
export class LocalPaths {
  /** The work of the searches that were cut short. With none, the flow is greatest and the source's side is marked. */
  wasted = 0;
  /** The part of the positions that the pass has been through. */
  progress = 0;
  private work = 0;
  private searches = 0;
  // The tree, in the order of its growth: each node, its parent's place times 4 plus the arc, and what it can absorb.
  private nodes = new Int32Array(4 * TUNING.batch);
  private parents = new Int32Array(this.nodes.length);
  private wants = new Float64Array(this.nodes.length);

  /** @param reach The most nodes that one search may visit. */
  constructor(
    private readonly network: Network,
    private readonly reach: number,
  ) {}

  /** One pass over all positions, which yields its work. */
  *run(): Generator<number, void> {
    const { links, marks } = this.network;
    for (let node = 0; node < marks.length; node++) if (marks[node] !== SOURCE_SIDE) marks[node] = 0;
    for (let from = 0; from + 1 < links.length; this.work = 0) {
      from = this.augmentSome(from);
      this.progress = from / (links.length - 1);
      yield this.work;
    }
  }

  private augmentSome(from: number): number {
    const { links } = this.network;
    while (from + 1 < links.length && this.work < TUNING.slice) {
      let to = from + 1;
      while (links[to] > 0 && to - from < TUNING.batch) to++;
      if (!this.augment(from, to)) from = to;
    }
    return from;
  }

  /** One search from the supplies of some positions. Returns whether to search from them again. */
  private augment(from: number, to: number): boolean {
    const { network } = this;
    const { excess, marks } = network;
    const mark = ++this.searches;
    let [size, missing] = [0, 0];
    for (let node = 2 * from; node < 2 * to; node++) {
      if (excess[node] <= 0 || marks[node] === SOURCE_SIDE) continue;
      marks[node] = mark;
      this.nodes[size++] = node;
      missing += excess[node];
    }
    this.work += 1 + ((to - from) >> 2);
    const [sources, supply] = [size, missing];

    let next = 0;
    for (; next < size && missing > 0 && size < this.reach; next++) {
      if (size + 3 > this.nodes.length) this.grow();
      const node = this.nodes[next];
      for (let arc = 0; arc < 3; arc++) {
        if (network.room(node, arc) === 0) continue;
        const head = network.head(node, arc);
        if (marks[head] === mark || marks[head] === SOURCE_SIDE) continue;
        marks[head] = mark;
        this.parents[size] = 4 * next + arc;
        this.nodes[size++] = head;
        if (excess[head] < 0) missing += excess[head];
      }
    }
    this.work += size;
    if (missing < supply) {
      this.serve(sources, size);
      return true;
    }
    if (next < size) this.wasted += size;
    else for (let i = 0; i < size; i++) marks[this.nodes[i]] = SOURCE_SIDE;
    return false;
  }

  /** Sums up what each subtree can absorb, and then hands the supplies down. */
  private serve(sources: number, size: number): void {
    const { network, nodes, parents, wants } = this;
    const { excess } = network;
    wants.fill(0, 0, size);
    for (let i = size - 1; i >= sources; i--) {
      const want = wants[i] - Math.min(0, excess[nodes[i]]);
      if (want === 0) continue;
      wants[i] = Math.min(want, network.room(nodes[parents[i] >> 2], parents[i] & 3));
      wants[parents[i] >> 2] += wants[i];
    }
    // From here on, `wants` holds what has arrived at a node and must go on. Supplies on the way stay where they are.
    for (let i = sources; i < size; i++) {
      if (wants[i] === 0) continue;
      const parent = parents[i] >> 2;
      const amount = Math.min(wants[i], parent < sources ? excess[nodes[parent]] : wants[parent]);
      if (parent < sources) excess[nodes[parent]] -= amount;
      else wants[parent] -= amount;
      network.push(nodes[parent], parents[i] & 3, amount);
      const absorbed = Math.min(amount, Math.max(0, -excess[nodes[i]]));
      excess[nodes[i]] += absorbed;
      wants[i] = amount - absorbed;
    }
  }

  private grow(): void {
    const capacity = 2 * this.nodes.length;
    this.nodes = grown(this.nodes, capacity);
    this.parents = grown(this.parents, capacity);
    this.wants = new Float64Array(capacity);
  }
}
