import { type Fields, isFields } from "./record-reader.js";

export interface JsonTable {
  readonly records: Iterable<unknown>;
  readonly nodes?: readonly unknown[];
}

const LIST_NAMES = ["edges", "links", "interactions", "events", "records", "data", "rows", "results", "items"];
const MAX_DEPTH = 3;

/** Finds the records in a JSON value: in any orientation of pandas, under a key, or the value itself. */
export function tableIn(value: Fields): JsonTable | "result" {
  if (Array.isArray(value)) return { records: value };
  if (value.version !== undefined && Array.isArray(value.timeline)) return "result";
  if (Array.isArray(value.columns) && Array.isArray(value.data)) return { records: [value.columns, ...value.data] };

  const fields = Object.values(value);
  const isColumn = (field: unknown): field is Fields =>
    isFields(field) && Object.entries(field).every(([key, cell]) => /^\d+$/.test(key) && !isFields(cell));
  if (
    fields.length >= 2 &&
    fields.every(isColumn) &&
    !Object.hasOwn(value, "edges") &&
    !Object.hasOwn(value, "links")
  ) {
    return { records: rowsOf(Object.keys(value), fields) };
  }
  // A record may hold lists of its own.
  if (fields.filter((field) => !isFields(field)).length >= 2 && hasEndpoints(value)) return { records: [value] };
  const list = findList(value);
  if (list !== undefined) return list;
  return { records: fields.length > 0 && fields.every(isFields) ? fields : [value] };
}

function hasEndpoints(value: Fields): boolean {
  return (value.source ?? value.from) !== undefined && (value.target ?? value.to) !== undefined && !value.data;
}

function* rowsOf(names: readonly string[], columns: readonly Fields[]): Generator<Fields> {
  for (const row of new Set(columns.flatMap((column) => Object.keys(column)))) {
    yield Object.fromEntries(names.map((name, i) => [name, columns[i][row]]));
  }
}

/** The nearest list with a familiar name, or the only list of records on its level. */
function findList(root: Fields): JsonTable | undefined {
  let level = [root];
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    for (const parent of level) {
      const lists = Object.keys(parent).filter((key) => {
        const list = parent[key];
        return key !== "nodes" && Array.isArray(list) && list.every(isFields);
      });
      const filled = lists.filter((key) => (parent[key] as unknown[]).length > 0);
      const isEmpty = filled.length === 0 && !isFields(parent.elements);
      const named = LIST_NAMES.find((name) => (isEmpty ? lists : filled).includes(name));
      const key = named ?? (filled.length === 1 ? filled[0] : undefined);
      if (key === undefined) continue;
      return { records: parent[key] as unknown[], nodes: Array.isArray(parent.nodes) ? parent.nodes : undefined };
    }
    level = level.flatMap((parent) => Object.values(parent).filter(isFields)).filter((child) => !Array.isArray(child));
  }
  return undefined;
}
