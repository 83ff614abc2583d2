import { type Fields, isFields } from "../bytes/parse-json.js";

/**
 * Where a record holds some values. A path has dots, and reaches through lists. In it, `a|b` is the first of two keys
 * that is there, and `a?` is a step that may be absent. A list of fields gives the values of them all.
 */
export type Field = string | Derived | readonly Field[];

/** Values that are worked out from others. */
export interface Derived {
  readonly from: readonly string[];
  /** Takes the values of each path, at least one. Those of one list of objects line up, with an empty text where an object has none. */
  by(...values: string[][]): string | readonly string[];
}

/** Appends a record's values to a list. */
export type Getter<Value = string> = (record: unknown, values: Value[]) => void;

export function derived(from: readonly string[], by: Derived["by"]): Derived {
  return { from, by };
}

/** The first group of every match of a global pattern. */
export function matches(path: string, pattern: RegExp): Derived {
  return derived([path], (texts) => {
    const found: string[] = [];
    for (const text of texts) {
      for (let match = pattern.exec(text); match !== null; match = pattern.exec(text)) found.push(match[1]);
    }
    return found;
  });
}

export function pathsIn(field: Field): readonly string[] {
  return typeof field === "string" ? [field] : "from" in field ? field.from : field.flatMap(pathsIn);
}

/** Gives texts; an empty one for what is absent, null or an object. */
export function getterOf(field: Field): Getter {
  if (typeof field === "string") {
    return along(field, (value, texts) => {
      texts.push(
        typeof value === "string" ? value : value === undefined || typeof value === "object" ? "" : `${value}`,
      );
    });
  }
  if ("from" in field) {
    const getters = field.from.map(getterOf);
    return (record, texts) => {
      const lists = getters.map((get) => valuesOf(get, record));
      for (let i = 0; i < lists.length; i++) if (lists[i].length === 0) lists[i].push("");
      const found = field.by(...lists);
      if (typeof found === "string") texts.push(found);
      else for (const text of found) texts.push(text);
    };
  }
  const getters = field.map(getterOf);
  return (record, texts) => {
    for (let i = 0; i < getters.length; i++) getters[i](record, texts);
  };
}

/** Gives the values as they are. */
export function rawGetterOf(path: string): Getter<unknown> {
  return along(path, (value, values) => {
    values.push(value);
  });
}

export function valuesOf<Value>(get: Getter<Value>, record: unknown): Value[] {
  const values: Value[] = [];
  get(record, values);
  return values;
}

function along<Value>(path: string, atEnd: Getter<Value>): Getter<Value> {
  const steps = path
    .split(".")
    .map((step) => ({ keys: step.replace("?", "").split("|"), isOptional: step.endsWith("?") }));
  const walk = (from: unknown, first: number, values: Value[]): void => {
    let value = from;
    for (let i = first; value !== undefined; i++) {
      if (Array.isArray(value)) {
        for (let j = 0; j < value.length; j++) walk(value[j], i, values);
        return;
      }
      if (i === steps.length) break;
      const { keys, isOptional } = steps[i];
      let inner = isFields(value) ? value[keys[0]] : undefined;
      for (let k = 1; k < keys.length && isFields(value); k++)
        inner ??= value[keys[k]] === undefined ? inner : value[keys[k]];
      value = isOptional ? (inner ?? value) : inner;
    }
    atEnd(value, values);
  };
  return (record, values) => walk(record, 0, values);
}

/**
 * A table's current row as a record, so that one declaration serves JSON and CSV. The dots in a column's name nest it,
 * a list that JSON or Python wrote into a cell is a list, and an empty cell is null.
 */
export function rowAsRecord(names: readonly string[], cell: (column: number) => string): Fields {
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
    if (!(key in group)) Object.defineProperty(group, key, { get: () => valueOfCell(cell(column)) });
  }
  return root;
}

const MAX_DEPTH = 10;
const PYTHON = /"(?:[^"\\]|\\.)*"|'((?:[^'\\]|\\.)*)'|None|True|False/g;

function valueOfCell(text: string): unknown {
  if (!/^(?:\[[\]{'"]|\{['"])/.test(text)) return text === "" ? null : text;
  // Python's other escapes occur in display names, which are not used.
  const asJson = (token: string, inside = token.slice(1, -1)): string =>
    /^['"]/.test(token) ? JSON.stringify(inside) : token === "None" ? "null" : token.toLowerCase();
  try {
    return JSON.parse(/^\[?\{?'/.test(text) ? text.replace(PYTHON, asJson) : text);
  } catch {
    return text;
  }
}
