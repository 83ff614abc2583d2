import { ACTIVE, HALF } from "@tc/min-cut/internal";
import { type Clock, type Cover, CoverBuilder, type GraphIndex } from "@tc/model/algorithm";
import {
  activePositions,
  coverOfPositions,
  grown,
  indexOfPositions,
  inSlices,
  isShortPause,
  nextCapacity,
  sharedInt32,
  withoutShortPauses,
} from "@tc/model/internal";
import type { Reduction } from "./reduce.js";

export interface Split extends Reduction {
  /** The intervals of the positions that were fixed as active. */
  readonly decided: Cover;
  /** How many anchors the core has. The interval that holds one is paid for both there and in `decided`. */
  readonly anchors: number;
}

/**
 * With no limit on intervals, a pause as long as the price links nothing, and neither does a position that is fixed.
 * Each piece of a vertex between two such breaks becomes a vertex of the core. Where a piece can stretch an interval
 * that is fixed, it gets a self-loop at that interval's end: an anchor. Without `halves`, nothing is fixed.
 * If the clock stops it, there is no split.
 */
export function splitAtPrice(index: GraphIndex, price: number, clock: Clock, halves?: Uint8Array): Split | undefined {
  const { order, offsets, times, twins } = index;
  const isOpen = (p: number): boolean => halves === undefined || halves[p] === HALF;
  // The parent's position for each of the core's. Without `halves` they are the same, and only counted.
  let positions = new Int32Array(64);
  let [length, anchors] = [0, 0];
  const add = (p: number): void => {
    if (length === positions.length) positions = grown(positions, nextCapacity(length));
    positions[length++] = p;
  };
  const [ends, parents] = [[0], [] as number[]];
  const addPiece = (v: number, first: number, end: number): void => {
    if (halves === undefined) length = end;
    else {
      const before = isLinked(v, first) && halves[first - 1] === ACTIVE;
      const after = isLinked(v, end) && halves[end] === ACTIVE;
      if (before) add(first - 1);
      for (let p = first; p < end; p++) if (isOpen(twins[p])) add(p);
      if (after) add(end);
      anchors += +before + +after;
    }
    if (length === ends[ends.length - 1]) return;
    ends.push(length);
    parents.push(v);
  };
  const isLinked = (v: number, p: number): boolean =>
    p > offsets[v] && p < offsets[v + 1] && isShortPause(times[p] - times[p - 1], price);
  const isComplete = inSlices(index, clock, (from, to) => {
    for (let v = from; v < to; v++) {
      for (let first = offsets[v], end = first + 1; first < offsets[v + 1]; first = end++) {
        if (!isOpen(first)) continue;
        while (isLinked(v, end) && isOpen(end)) end++;
        addPiece(v, first, end);
      }
    }
  });
  if (!isComplete) return undefined;

  const [pieces, vertices] = [Int32Array.from(ends), Int32Array.from(parents)];
  positions = positions.subarray(0, length);
  const becomesLoop = (p: number): boolean => !isOpen(p);
  const core = halves ? indexOfPositions(index, positions, pieces, { becomesLoop }) : inPieces(index, pieces);
  const decided = decidedCover(index, price, halves);
  return {
    core,
    vertices,
    decided,
    anchors,
    lift: (cover) =>
      withoutShortPauses(new CoverBuilder(order).addCover(decided).addCover(cover, vertices).build(), price),
    project(cover) {
      const active = activePositions(index, cover);
      const ofCore = halves && Uint8Array.from(positions, (p, at) => +(core.twins[at] === at) | active[p]);
      return coverOfPositions(core, ofCore ?? active, price);
    },
  };
}

/** Where every position stays, only their owners change, so the times and the twins need no copy. */
function inPieces({ size, times, twins }: GraphIndex, offsets: Int32Array): GraphIndex {
  const neighbors = sharedInt32(times.length);
  for (let piece = 0; piece + 1 < offsets.length; piece++) {
    for (let p = offsets[piece]; p < offsets[piece + 1]; p++) neighbors[twins[p]] = piece;
  }
  return { order: offsets.length - 1, size, offsets, neighbors, times, twins };
}

/** Its intervals stop at each position that is not active, so that the core pays for all that it adds. */
function decidedCover({ order, offsets, times }: GraphIndex, price: number, halves?: Uint8Array): Cover {
  const cover = new CoverBuilder(order);
  for (let v = 0; v < order && halves !== undefined; v++) {
    for (let first = offsets[v], end = first + 1; first < offsets[v + 1]; first = end++) {
      if (halves[first] !== ACTIVE) continue;
      while (end < offsets[v + 1] && halves[end] === ACTIVE && isShortPause(times[end] - times[end - 1], price)) end++;
      cover.add(v, times[first], times[end - 1]);
    }
  }
  return cover.build();
}
