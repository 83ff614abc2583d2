import type { GraphIndex } from "@tc/model/algorithm";
import { grown, SLICE } from "@tc/model/internal";
import type { Network } from "./network.js";
import { PushRelabel, UNSEEN } from "./push-relabel.js";

/** A position's value in the relaxation, in halves. */
export const IDLE = 0;
export const HALF = 1;
export const ACTIVE = 2;

/**
 * The solution of the relaxation that has the fewest halves, from a maximum flow. It yields between slices.
 * The residual arcs are implications, as in 2-SAT. Of a position's two nodes, the one whose strong component Tarjan's
 * method closes first goes to the source's side. Only two nodes in one component leave their position at a half.
 */
export function* halvesOf({ order, offsets, times }: GraphIndex, network: Network): Generator<void, Uint8Array> {
  yield* new PushRelabel(network).run();
  const { marks } = network;
  const halves = new Uint8Array(times.length).fill(HALF);
  for (let p = 0; p < times.length; p++) {
    if (marks[2 * p] < UNSEEN) halves[p] = ACTIVE;
    if (marks[2 * p + 1] < UNSEEN) halves[p] = IDLE;
    marks[2 * p] = marks[2 * p + 1] = halves[p] === HALF ? 0 : -1;
  }
  yield* numberComponents(network);
  for (let p = 0; p < times.length; p++) {
    if (marks[2 * p] !== marks[2 * p + 1]) halves[p] = marks[2 * p] > marks[2 * p + 1] ? IDLE : ACTIVE;
  }

  // A vertex has one value at each time. Raising the others to the highest costs nothing.
  for (let v = 0; v < order; v++) {
    for (let p = offsets[v] + 1; p < offsets[v + 1]; p++) {
      if (times[p] === times[p - 1]) halves[p] = Math.max(halves[p], halves[p - 1]);
    }
    for (let p = offsets[v + 1] - 1; p > offsets[v]; p--) if (times[p] === times[p - 1]) halves[p - 1] = halves[p];
  }
  return halves;
}

/** Gives each node that is marked 0 the number of its component, from −2 down, by Pearce's form of Tarjan's method. */
function* numberComponents(network: Network): Generator<void, void> {
  const { marks } = network;
  // The path of the search: each node, its number on entry, and its next arc. Finished nodes wait in `open`.
  let [path, open] = [new Int32Array(96), new Int32Array(32)];
  let [depth, waiting, visits, component] = [0, 0, 0, -2];
  const enter = (node: number): void => {
    if (depth === path.length) path = grown(path, 2 * depth);
    path[depth++] = node;
    path[depth++] = marks[node] = ++visits;
    path[depth++] = 0;
  };
  const searchFrom = (root: number): void => {
    for (enter(root); depth > 0; ) {
      const node = path[depth - 3];
      const arc = path[depth - 1];
      if (arc < 3) {
        const head = network.room(node, arc) > 0 ? network.head(node, arc) : node;
        if (marks[head] === 0) enter(head);
        else {
          if (marks[head] > 0) marks[node] = Math.min(marks[node], marks[head]);
          path[depth - 1]++;
        }
        continue;
      }
      depth -= 3;
      if (marks[node] < path[depth + 1]) {
        if (waiting === open.length) open = grown(open, 2 * waiting);
        open[waiting++] = node;
        continue;
      }
      while (waiting > 0 && marks[open[waiting - 1]] >= marks[node]) marks[open[--waiting]] = component;
      marks[node] = component--;
    }
  };
  for (let root = marks.indexOf(0), pauseAt = SLICE; root >= 0; root = marks.indexOf(0, root)) {
    searchFrom(root);
    if (visits < pauseAt) continue;
    pauseAt = visits + SLICE;
    yield;
  }
}
