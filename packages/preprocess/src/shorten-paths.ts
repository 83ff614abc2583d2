import { type Cover, CoverBuilder, type GraphIndex } from "@tc/model/algorithm";
import { buildIndex } from "@tc/model/internal";
import { chains } from "./chains.js";
import type { Reduction } from "./reduce.js";
import { Remainder } from "./remainder.js";

/** A path of links between two other vertices, its anchors, which may be the same. */
export interface Path {
  readonly anchors: readonly [number, number];
  readonly links: readonly number[];
  /** Link `i` has its interactions at `ticks[i]` and `ticks[i + 1]`. */
  readonly ticks: readonly number[];
}

export interface PathReduction extends Omit<Reduction, "project"> {
  /** The paths that were replaced, each with its replacement, in the parent's numbers. */
  readonly paths: readonly (readonly [long: Path, short: Path])[];
}

/**
 * The path rule (Dondi and Popa, Algorithm 2), for one interval a vertex and the total span. A path of more than
 * one link keeps its first and its last, joined at a new time, so the core is no subgraph.
 */
export function shortenPaths(index: GraphIndex): PathReduction {
  const { neighbors, times, twins } = index;
  const remainder = new Remainder(index);
  remainder.count(0, index.order);
  const paths: [Path, Path][] = [];
  for (const { positions, isCycle } of chains(remainder)) {
    if (isCycle || positions.length <= 2) continue;
    const reached = positions.map((p) => neighbors[p]);
    const long: Path = {
      anchors: [neighbors[twins[positions[0]]], reached[reached.length - 1]],
      links: reached.slice(0, -1),
      ticks: positions.map((p) => times[p]),
    };
    const short = replacement(long);
    if (!Number.isSafeInteger(short.ticks[1])) continue;
    paths.push([long, short]);
    for (let i = 1; i < long.links.length; i++) remainder.remove(long.links[i - 1], positions[i]);
  }

  const [longs, shorts] = [paths.map(([long]) => long), paths.map(([, short]) => short)];
  const { core, vertices } = rebuild(remainder, shorts);
  const { order } = index;
  return {
    core,
    vertices,
    paths,
    lift: (cover) => coverPaths(new CoverBuilder(order).addCover(cover, vertices).build(), longs),
  };
}

/** A path costs nothing if an anchor covers an end, and else the paper's s(C). Its replacement costs the same. */
function replacement({ anchors, links, ticks }: Path): Path {
  const cheapest = cheapestLink(ticks);
  const cost = Math.abs(ticks[cheapest + 1] - ticks[cheapest]);
  const [first, last] = [ticks[0], ticks[links.length]];
  return { anchors, links: [links[0], links[links.length - 1]], ticks: [first, Math.max(first, last) + cost, last] };
}

/** The link that can cover both of its interactions with the least span. */
function cheapestLink(ticks: readonly number[]): number {
  let best = 0;
  for (let i = 1; i + 1 < ticks.length; i++) {
    if (Math.abs(ticks[i + 1] - ticks[i]) < Math.abs(ticks[best + 1] - ticks[best])) best = i;
  }
  return best;
}

/** The interactions that are left, and the middle one of each short path. */
function rebuild({ index, kept, degrees }: Remainder, shorts: readonly Path[]): Pick<Reduction, "core" | "vertices"> {
  const { order, offsets, neighbors, times, twins } = index;
  const all = Int32Array.from({ length: order }, (_, v) => v);
  if (shorts.length === 0) return { core: index, vertices: all };

  const vertices = all.filter((v) => degrees[v] > 0);
  const numbers = new Int32Array(order);
  for (let v = 0; v < vertices.length; v++) numbers[vertices[v]] = v;
  const [sources, targets] = [new Int32Array(index.size), new Int32Array(index.size)];
  const ticks = new Float64Array(index.size);
  let size = 0;
  const add = (u: number, v: number, tick: number): void => {
    sources[size] = numbers[u];
    targets[size] = numbers[v];
    ticks[size++] = tick;
  };
  for (const v of vertices) {
    for (let p = offsets[v]; p < offsets[v + 1]; p++)
      if (kept[p] === 1 && twins[p] >= p) add(v, neighbors[p], times[p]);
  }
  for (const short of shorts) add(short.links[0], short.links[1], short.ticks[1]);
  const columns = {
    sources: sources.subarray(0, size),
    targets: targets.subarray(0, size),
    ticks: ticks.subarray(0, size),
  };
  return { core: buildIndex(vertices.length, columns), vertices };
}

/** Gives the paths' links their best intervals, given those of the anchors. */
function coverPaths(cover: Cover, paths: readonly Path[]): Cover {
  if (paths.length === 0) return cover;
  const { offsets, starts, ends } = cover;
  const isActive = (v: number, tick: number): boolean =>
    offsets[v] < offsets[v + 1] && starts[offsets[v]] <= tick && tick <= ends[offsets[v]];
  const unchanged = Int32Array.from({ length: offsets.length - 1 }, (_, v) => v);
  const builder = new CoverBuilder(unchanged.length);
  for (const { anchors, links, ticks } of paths) {
    // The pivot covers both of its interactions, and every other link the one that faces away from the pivot.
    let pivot = cheapestLink(ticks);
    if (isActive(anchors[0], ticks[0])) pivot = -1;
    else if (isActive(anchors[1], ticks[links.length])) pivot = links.length;
    for (const [i, link] of links.entries()) {
      const [from, to] = [ticks[i <= pivot ? i : i + 1], ticks[i >= pivot ? i + 1 : i]];
      builder.add(link, Math.min(from, to), Math.max(from, to));
      unchanged[link] = -1;
    }
  }
  return builder.addCover(cover, unchanged).build();
}
