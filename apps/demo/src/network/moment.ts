import { marksWithin, type Scene } from "@tc/plot/internal";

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

/** A small graph keeps all its vertices, in the order of `rows`. A large one shows those that interact, then active ones. */
export function momentOf(scene: Scene, rows: readonly number[], tick: number): Moment {
  const { cover, neighbors } = scene;
  const shown = new Set(rows.length <= MOST_VERTICES ? rows : []);
  const active = new Set<number>();
  const edges: [number, number][] = [];
  let interactions = 0;
  for (const v of rows) {
    for (let i = cover.offsets[v]; i < cover.offsets[v + 1]; i++) {
      if (cover.starts[i] <= tick && tick <= cover.ends[i]) active.add(v);
    }
    const [first, end] = marksWithin(scene, v, tick, tick);
    for (const u of neighbors.subarray(first, end)) {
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
