import type { Fields } from "../bytes/parse-json.js";

const MAX_DEPTH = 10;
const PYTHON = /"(?:[^"\\]|\\.)*"|'((?:[^'\\]|\\.)*)'|None|True|False/g;
const NESTED = /^(?:\[[\]{'"]|\{['"])/;

/**
 * Shows any row of a table as a record, so that one declaration serves JSON, CSV and Parquet. The dots in a column's
 * name nest it, what JSON or Python wrote into a cell is read back, and an empty cell is null. The record is always
 * the same object, and holds until the next row is shown.
 */
export function rowsAsRecords<Row>(
  names: readonly string[],
  cellOf: (row: Row, column: number) => unknown,
): (row: Row) => Fields {
  let current: Row;
  const root: Record<string, unknown> = Object.create(null);
  const groups = new Map([["", root]]);
  const groupAt = (keys: readonly string[]): Record<string, unknown> => {
    const path = keys.map((key) => `${key}.`).join("");
    const group = groups.get(path) ?? Object.create(null);
    if (!groups.has(path)) Object.defineProperty(groupAt(keys.slice(0, -1)), keys[keys.length - 1], { value: group });
    groups.set(path, group);
    return group;
  };
  const paths = names.map((name) => name.split(".", MAX_DEPTH));
  for (const keys of paths) groupAt(keys.slice(0, -1));
  for (const [column, keys] of paths.entries()) {
    const [group, key] = [groupAt(keys.slice(0, -1)), keys[keys.length - 1]];
    if (!(key in group)) Object.defineProperty(group, key, { get: () => valueOfCell(cellOf(current, column)) });
  }
  return (row) => {
    current = row;
    return root;
  };
}

/** The same for records that were a table's rows before they were saved. Any others are shown as they are. */
export function unflattened(sample: readonly Fields[]): (record: Fields) => Fields {
  const names = [...new Set(sample.flatMap((record) => Object.keys(record)))];
  const isFlattened = (name: string): boolean => {
    const cells = sample.flatMap((record) => record[name] ?? []);
    return (
      name.includes(".") || (cells.length > 0 && cells.every((cell) => typeof cell === "string" && NESTED.test(cell)))
    );
  };
  if (!names.some(isFlattened)) return (record) => record;
  return rowsAsRecords(names, (record, column) => record[names[column]]);
}

function valueOfCell(text: unknown): unknown {
  if (typeof text !== "string" || !(NESTED.test(text) || /^".*"$/.test(text))) return text === "" ? null : text;
  // Python's other escapes occur in display names, which are not used.
  const asJson = (token: string, inside = token.slice(1, -1)): string =>
    /^['"]/.test(token) ? JSON.stringify(inside) : token === "None" ? "null" : token.toLowerCase();
  try {
    return JSON.parse(/^\[?\{?'/.test(text) ? text.replace(PYTHON, asJson) : text);
  } catch {
    return text;
  }
}
