import type { TemporalGraph } from "@tc/model";
import { counted, printable, quote } from "@tc/model/internal";
import type { VertexInfo, VertexInfos } from "../names/vertex-info.js";
import type { VertexTable } from "./read-vertex-table.js";

export interface VertexMatch {
  /** By the graph's own ids. */
  vertices: VertexInfos;
  notes: string[];
}

/**
 * Keeps the rows of a table that name a vertex, and counts the ids that are unknown, missing or repeated. The
 * table's labels and groups are laid over those that are `known` already.
 */
export function matchVertices(
  graph: Pick<TemporalGraph, "keys">,
  table: VertexInfos & Partial<Pick<VertexTable, "name" | "repeated" | "notes">>,
  known: VertexInfos = new Map(),
): VertexMatch {
  const { name = "the table of vertices", repeated = [] } = table;
  const idsByForm = new Map<string, string>();
  for (const id of table.keys()) {
    for (const form of [
      id.normalize("NFC"),
      id.replace(/(?<=^\d+)\.0$/, ""),
      `@${id.replace(/^@/, "").normalize("NFC").toLowerCase()}`,
    ]) {
      if (!idsByForm.has(form)) idsByForm.set(form, id);
    }
  }
  const vertices = new Map<string, VertexInfo>(known);
  const unknown = new Set(table.keys());
  const missing: string[] = [];
  for (const key of graph.keys) {
    // An author whom mentions have made `@ada` is still `Ada` in a table, and pandas writes 7 as `7.0`.
    const id = table.has(key) ? key : idsByForm.get(key.normalize("NFC"));
    if (id === undefined) missing.push(key);
    else {
      vertices.set(key, { ...known.get(key), ...table.get(id) });
      unknown.delete(id);
    }
  }
  const findings: [readonly string[], string][] = [
    [[...unknown], `${name} has ${counted(unknown.size, "unknown id")}, which the log lacks`],
    [missing, `${name} is missing ${counted(missing.length, "vertex", "vertices")} of the log`],
    [repeated, `${name} has ${counted(repeated.length, "repeated id")}, whose first row counts`],
  ];
  const notes = findings
    .filter(([ids]) => ids.length > 0)
    .map(([ids, sentence]) => `${sentence}: ${ids.slice(0, 3).map(quote).join(", ")}${ids.length > 3 ? ", ..." : ""}.`)
    .map((sentence) => printable(sentence.replace(/^the /, "The ")));
  return { vertices, notes: [...(table.notes ?? []), ...notes] };
}
