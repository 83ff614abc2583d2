import type { Adjacency } from "./adjacency.js";

const OUTSIDE = -1;

/** A set of nodes that holds no cycle, grown one node at a time over disjoint sets. */
export class Forest {
  private readonly parents: Int32Array;
  private readonly sizes: Int32Array;
  /** For each tree, the last node that was found to have an edge into it. */
  private readonly reachedFrom: Int32Array;

  constructor(private readonly adjacency: Adjacency) {
    const { length } = adjacency.keys;
    this.parents = new Int32Array(length).fill(OUTSIDE);
    this.sizes = new Int32Array(length).fill(1);
    this.reachedFrom = new Int32Array(length).fill(-1);
  }

  /** Adds a node unless it would close a cycle, and says whether it did. Each node may be offered once. */
  offer(node: number): boolean {
    const { offsets, neighbors } = this.adjacency;
    const { parents, reachedFrom } = this;
    for (let p = offsets[node]; p < offsets[node + 1]; p++) {
      if (neighbors[p] === node) return false;
      if (parents[neighbors[p]] === OUTSIDE) continue;
      const tree = this.root(neighbors[p]);
      if (reachedFrom[tree] === node) return false;
      reachedFrom[tree] = node;
    }
    parents[node] = node;
    for (let p = offsets[node]; p < offsets[node + 1]; p++) {
      if (parents[neighbors[p]] !== OUTSIDE) this.join(this.root(node), this.root(neighbors[p]));
    }
    return true;
  }

  private root(node: number): number {
    const { parents } = this;
    for (; parents[node] !== node; node = parents[node]) parents[node] = parents[parents[node]];
    return node;
  }

  private join(a: number, b: number): void {
    const larger = this.sizes[a] >= this.sizes[b] ? a : b;
    this.parents[a] = this.parents[b] = larger;
    this.sizes[larger] = this.sizes[a] + this.sizes[b];
  }
}
