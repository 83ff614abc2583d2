import type { TemporalGraph } from "@tc/model";
import type { VertexLabel } from "./vertex-labels.js";

/**
 * Names vertices for people, as `Ana · nurse`: the label or else the id, then the group. A label that another vertex
 * also goes by gets its id, as `Ana (17)`, so that the two stay apart.
 */
export function vertexNamer(
  { keys }: Pick<TemporalGraph, "keys">,
  labels: ReadonlyMap<string, VertexLabel> = new Map(),
): (vertex: string) => string {
  const uses = new Map<string, number>();
  for (const key of labels.size > 0 ? keys : []) {
    const label = labels.get(key)?.label ?? key;
    uses.set(label, (uses.get(label) ?? 0) + 1);
  }
  return (vertex) => {
    const { label = vertex, group = label } = labels.get(vertex) ?? {};
    const name = label === vertex || uses.get(label) === 1 ? label : `${label} (${vertex})`;
    return group === label ? name : `${name} · ${group}`;
  };
}
