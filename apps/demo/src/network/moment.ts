import { type Cover, firstAbove, firstAtLeast, type GraphIndex } from "@tc/model/algorithm";

/** As many as can be named around one small picture. */
const MOST_VERTICES = 28;

/** The graph at one time. */
export interface Moment {
  readonly interactions: number;
  readonly active: ReadonlySet<number>;
  /** The vertices to draw, and the interactions among them. */
  readonly vertices: readonly number[];
  readonly edges: readonly (readonly [number, number])[];
}

/** The vertices, the longest-active first. */
export function rowsOf({ offsets, starts, ends }: Cover): number[] {
  const spans = new Float64Array(offsets.length - 1);
  for (const v of spans.keys()) for (let i = offsets[v]; i < offsets[v + 1]; i++) spans[v] += ends[i] - starts[i];
  return [...spans.keys()].sort((u, v) => spans[v] - spans[u]);
}

/** A small graph keeps all its vertices, in the order of `rows`. A large one shows those that interact, then active ones. */
export function momentOf(graph: GraphIndex, cover: Cover, rows: readonly number[], tick: number): Moment {
  const { offsets, times, neighbors } = graph;
  const shown = new Set(rows.length <= MOST_VERTICES ? rows : []);
  const active = new Set<number>();
  const edges: [number, number][] = [];
  let interactions = 0;
  for (const v of rows) {
    for (let i = cover.offsets[v]; i < cover.offsets[v + 1]; i++) {
      if (cover.starts[i] <= tick && tick <= cover.ends[i]) active.add(v);
    }
    const first = firstAtLeast(times, offsets[v], offsets[v + 1], tick);
    for (const u of neighbors.subarray(first, firstAbove(times, first, offsets[v + 1], tick))) {
      if (u < v) continue;
      interactions++;
      if (shown.size + Number(!shown.has(v)) + Number(!shown.has(u)) > MOST_VERTICES) continue;
      shown.add(v).add(u);
      edges.push([v, u]);
    }
  }
  // Those that interact are spread among the others, or their lines would be too short to see.
  const vertices = [...shown];
  const idle = [...active].filter((v) => !shown.has(v)).slice(0, MOST_VERTICES - shown.size);
  const spread = [vertices, idle].flatMap((group) => group.map((v, i) => ({ v, place: (i + 0.5) / group.length })));
  return { interactions, active, edges, vertices: spread.sort((a, b) => a.place - b.place).map(({ v }) => v) };
}
