import { restrictCover } from "@tc/model/internal";
import { marksWithin, type Scene } from "../scene.js";
import { displayName } from "../text.js";

/** What keeps a page within a few megabytes. */
const MOST_MARKS = 100_000;
/** Those of them that go first to the listed events, whose interactions should keep their partners. */
const MOST_EVENT_MARKS = 30_000;

type Marks = Record<"offsets" | "gaps" | "neighbors" | "states" | "weights" | "lengths", number[]>;

/** A scene as JSON carries it. Each mark's time is its gap to the mark before, which takes fewer digits. */
export interface PackedScene extends Omit<Scene, keyof Marks | "times" | "cover" | "counts" | "merged">, Marks {
  readonly counts: number[];
  readonly cover: Record<"offsets" | "starts" | "ends", number[]>;
}

/** The given rows of a scene. Where they have too many interactions, the busiest rows merge those that lie close. */
export function packScene(scene: Scene, rows: readonly number[]): PackedScene {
  const { keys, offsets, times, neighbors, states } = scene;
  const numbers = new Int32Array(keys.length).fill(-1);
  for (const [row, v] of rows.entries()) numbers[v] = row;
  const unmerged = firstMarksOfEvents(scene);
  const degrees = rows.map((v) => offsets[v + 1] - offsets[v]);
  const quota = quotaFor(
    degrees,
    degrees.reduce((a, b) => a + b, 0) <= MOST_MARKS ? Infinity : MOST_MARKS - unmerged.size,
  );

  const marks: Marks = { offsets: [0], gaps: [], neighbors: [], states: [], weights: [], lengths: [] };
  let previous = 0;
  for (const v of rows) {
    const [first, last] = [offsets[v], offsets[v + 1] - 1];
    const reach = last - first < quota ? -1 : (times[last] - times[first]) / quota;
    // For each state, the latest mark and its time: marks that are explained differently are never merged.
    const open: [mark: number, time: number][] = [];
    let interval = scene.cover.offsets[v];
    for (let p = first; p <= last; p++) {
      // Nor are those on two sides of an interval's start.
      for (; interval < scene.cover.offsets[v + 1] && scene.cover.starts[interval] <= times[p]; interval++)
        open.length = 0;
      const [mark, since] = open[states[p]] ?? [-1, -Infinity];
      if (times[p] - since <= reach && p < last && !unmerged.has(p)) {
        marks.weights[mark]++;
        marks.lengths[mark] = times[p] - since;
        marks.neighbors[mark] = -1;
        continue;
      }
      open[states[p]] = [marks.gaps.length, unmerged.has(p) ? -Infinity : times[p]];
      marks.gaps.push(times[p] - previous);
      marks.neighbors.push(numbers[neighbors[p]]);
      marks.states.push(states[p]);
      marks.weights.push(1);
      marks.lengths.push(0);
      previous = times[p];
    }
    marks.offsets.push(marks.gaps.length);
  }

  return { ...packRows(scene, rows, numbers), ...marks };
}

/** All but the marks, with each vertex under its new number. */
function packRows(scene: Scene, rows: readonly number[], numbers: Int32Array): Omit<PackedScene, keyof Marks> {
  const { clock, extent, totals, intervalCost, share, groups, cover, counts } = scene;
  const kept = restrictCover(cover, rows);
  return {
    ...{ clock, extent, totals, intervalCost, share },
    keys: rows.map((v) => displayName(scene.keys[v])),
    names: rows.map((v) => displayName(scene.names[v])),
    groups: groups && { names: groups.names, numbers: rows.map((v) => groups.numbers[v]) },
    events: scene.events.map((event) => ({
      ...event,
      vertex: numbers[event.vertex],
      partners: event.partners.map((v) => numbers[v]),
    })),
    cover: { offsets: [...kept.offsets], starts: [...kept.starts], ends: [...kept.ends] },
    counts: rows.flatMap((v) => [...counts.subarray(cover.offsets[v], cover.offsets[v + 1])]),
  };
}

function firstMarksOfEvents(scene: Scene): Set<number> {
  const marks = new Set<number>();
  const quota = quotaFor(
    scene.events.map(({ interactions }) => interactions),
    MOST_EVENT_MARKS,
  );
  for (const { vertex, start, end } of scene.events) {
    const [first, last] = marksWithin(scene, vertex, start, end);
    for (let p = first; p < Math.min(last, first + quota); p++) marks.add(p);
  }
  return marks;
}

/** How many marks a row or an event may have, so that those with fewer keep all of theirs. */
function quotaFor(degrees: number[], most: number): number {
  let room = most;
  for (const [i, degree] of degrees.sort((a, b) => a - b).entries()) {
    const share = room / (degrees.length - i);
    if (degree > share) return Math.max(2, share);
    room -= degree;
  }
  return Infinity;
}

export function unpackScene({ gaps, cover, weights, lengths, ...packed }: PackedScene): Scene {
  const times = Float64Array.from(gaps);
  for (let p = 1; p < times.length; p++) times[p] += times[p - 1];
  return {
    ...packed,
    cover: {
      offsets: Int32Array.from(cover.offsets),
      starts: Float64Array.from(cover.starts),
      ends: Float64Array.from(cover.ends),
    },
    counts: Int32Array.from(packed.counts),
    offsets: Int32Array.from(packed.offsets),
    times,
    neighbors: Int32Array.from(packed.neighbors),
    states: Uint8Array.from(packed.states),
    merged: { weights: Int32Array.from(weights), lengths: Float64Array.from(lengths) },
  };
}
