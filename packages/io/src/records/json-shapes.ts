import { type Fields, isFields } from "../bytes/parse-json.js";

export interface JsonTable {
  readonly records: Iterable<unknown>;
  readonly nodes?: readonly unknown[];
  /** The records are edges, with a `source` and a `target`. */
  readonly isGraph?: boolean;
}

const LIST_NAMES = ["edges", "links", "interactions", "events", "records", "data", "rows", "results", "items"];
const MAX_DEPTH = 3;
const PAIR_KEY =
  /^[([]?['"]?([^,|>'"]+?)['"]?(?: ?(?:,|\||->|--) ?|(?<=^\w+)[- ](?=\w+$))['"]?([^,|>'"]+?)['"]?[)\]]?$/;

/** Finds the records in a JSON value: in any orientation of pandas, under a key, or the value itself. */
export function tableIn(value: Fields): JsonTable | "result" {
  if (Array.isArray(value)) return { records: value };
  if (value.version !== undefined && Array.isArray(value.timeline)) return "result";
  if (Array.isArray(value.columns) && Array.isArray(value.data)) return { records: [value.columns, ...value.data] };

  const keyed = [value, ...LIST_NAMES.map((name) => value[name])].map(keyedEdges).find((edges) => edges !== undefined);
  if (keyed !== undefined) return { records: keyed, isGraph: true };

  const fields = Object.values(value);
  if (isFrame(value)) return { records: rowsOf(Object.keys(value), fields as Fields[]) };
  // A record may hold lists of its own.
  if (fields.filter((field) => !isFields(field)).length >= 2 && hasEndpoints(value)) return { records: [value] };
  const list = findList(value);
  if (list !== undefined) return list;
  return { records: fields.length > 0 && fields.every(isFields) ? fields : [value] };
}

/** An object of columns, each a list or an object by row number. In three or more of one length, a cell may be nested. */
export function isFrame(value: Fields): boolean {
  const fields = Object.values(value);
  if (fields.length < 2 || !fields.every(isFields) || (value.edges ?? value.links) !== undefined) return false;
  const isEven = fields.length > 2 && new Set(fields.map((field) => Object.keys(field).length)).size === 1;
  const isScalar = (field: Fields): boolean => !Object.values(field).some(isFields);
  const mayNest = isEven && fields.some(isScalar);
  return fields.every((field) => Object.keys(field).every((key) => /^\d+$/.test(key)) && (mayNest || isScalar(field)));
}

/** `{"ana": {"bo": [1, 4]}}` or `{"ana,bo": [1, 4]}`, with times, intervals or attributes under each pair. */
function keyedEdges(value: unknown): Fields[] | undefined {
  const isObject = (field: unknown): field is Fields => isFields(field) && !Array.isArray(field);
  if (!isObject(value)) return undefined;
  const entries = Object.entries(value);
  const edgesOf = (source: string, target: string, data: unknown): Fields[] => {
    if (!isFields(data)) return [{ source, target, entry: data }];
    // networkx numbers the parallel edges of a pair.
    const several = Object.values(data).every(isObject) ? Object.values(data).filter(isObject) : undefined;
    if (several === undefined && Array.isArray(data)) return [{ source, target, times: data }];
    return (several?.length === 0 && !Array.isArray(data) ? [{}] : (several ?? [data])).map((fields) => ({
      ...fields,
      source,
      target,
    }));
  };
  const pairs = entries.map(([key]) => PAIR_KEY.exec(key.length > 1000 ? "" : key));
  if (
    entries.length > 0 &&
    pairs.every((pair) => pair !== null) &&
    entries.every(([, data]) => isFields(data) && !hasEndpoints(data))
  ) {
    return entries.flatMap(([, data], i) => edgesOf(pairs[i][1], pairs[i][2], data));
  }

  const rows = entries.map(([, row]) => row).filter(isObject);
  if (rows.length === 0 || rows.length < entries.length) return undefined;
  // The rows and the columns of a table have the same keys throughout, and those are no vertices.
  const keys = rows.map((row) => Object.keys(row));
  const holdsArrays = rows.every((row) => Object.values(row).every(Array.isArray));
  const isTable =
    !holdsArrays && rows.length > 1 && keys.every((own) => own.length > 1 && own.join() === keys[0].join());
  const namesFields = keys.some((own) =>
    own.filter((key) => key.length > 1).some((key) => /^(?:edges|links|nodes|source|from)$/i.test(key)),
  );
  const meetsAgain = keys.some((own) => own.some((key) => Object.hasOwn(value, key)));
  const holdsLists =
    rows.every((row) => Object.values(row).every(isFields)) &&
    !LIST_NAMES.some((name) => name in value || keys[0].includes(name));
  if (isTable || namesFields || !(meetsAgain || holdsLists)) return undefined;
  return entries.flatMap(([source], i) =>
    Object.entries(rows[i]).flatMap(([target, data]) => edgesOf(source, target, data)),
  );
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
