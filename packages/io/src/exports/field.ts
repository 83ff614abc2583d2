import { isFields } from "../bytes/parse-json.js";

/**
 * Where a record holds some values. A path has dots, and reaches through lists. In it, `a|b` is the first of two keys
 * that is there, and `a?` is a step that may be absent. A list of fields gives the values of them all.
 */
export type Field = string | Derived | readonly Field[];

/** Values that are worked out from others. */
export interface Derived {
  readonly from: readonly string[];
  /** Takes the values of each path, at least one. Those of one list of objects line up, with an empty text where an object has none. */
  by(...values: (readonly string[])[]): Texts;
}

/** One text, or those of a list. Most fields hold one, and then no list is made. */
export type Texts = string | readonly string[];

export type Getter = (record: unknown) => Texts;

/** The keys of which the first that is there counts. */
interface Step {
  readonly keys: readonly string[];
  readonly isOptional: boolean;
}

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

/** Gives texts; an empty one for what is absent, null or an object. Of a list of fields, only those that are not empty. */
export function getterOf(field: Field): Getter {
  if (typeof field === "string") {
    const steps = stepsOf(field);
    return (record) => {
      const value = follow(record, steps, 0);
      return typeof value === "string" ? value : Array.isArray(value) ? value.map(textOf) : textOf(value);
    };
  }
  const getters = ("from" in field ? field.from : field).map(getterOf);
  if ("from" in field) {
    const [first, second] = getters;
    // Nearly all have one path or two, and a spread for each record would double their cost.
    if (getters.length === 1) return (record) => field.by(atLeastOne(first(record)));
    if (getters.length === 2) return (record) => field.by(atLeastOne(first(record)), atLeastOne(second(record)));
    return (record) => field.by(...getters.map((get) => atLeastOne(get(record))));
  }
  return (record) => {
    let all: Texts = "";
    for (let i = 0; i < getters.length; i++) {
      const texts = getters[i](record);
      if (texts.length > 0) all = all === "" ? texts : atLeastOne(all).concat(texts);
    }
    return all;
  };
}

export function atLeastOne(texts: Texts): readonly string[] {
  return typeof texts === "string" ? [texts] : texts.length === 0 ? [""] : texts;
}

export function firstOf(texts: Texts): string {
  return typeof texts === "string" ? texts : (texts.find(Boolean) ?? "");
}

/** The values at a path, as they are. */
export function valuesAt(path: string, record: unknown): readonly unknown[] {
  const value = follow(record, stepsOf(path), 0);
  return Array.isArray(value) ? value : [value];
}

const STEPS = new Map<string, readonly Step[]>();

function stepsOf(path: string): readonly Step[] {
  const known = STEPS.get(path);
  if (known !== undefined) return known;
  const steps = path
    .split(".")
    .map((step) => ({ keys: step.replace("?", "").split("|"), isOptional: step.endsWith("?") }));
  STEPS.set(path, steps);
  return steps;
}

/** The value at the end of the steps, or one flat list of them if a list is on the way. */
function follow(from: unknown, steps: readonly Step[], first: number): unknown {
  let value = from;
  for (let i = first; i < steps.length && value !== undefined; i++) {
    if (Array.isArray(value)) return followEach(value, steps, i);
    const { keys, isOptional } = steps[i];
    let inner: unknown;
    if (isFields(value)) {
      inner = value[keys[0]];
      for (let k = 1; k < keys.length && (inner === undefined || inner === null); k++) {
        const other = value[keys[k]];
        if (other !== undefined) inner = other;
      }
    }
    value = isOptional ? (inner ?? value) : inner;
  }
  return value;
}

function followEach(items: readonly unknown[], steps: readonly Step[], first: number): unknown[] {
  const values: unknown[] = [];
  for (const item of items) {
    const value = Array.isArray(item) ? undefined : follow(item, steps, first);
    if (!Array.isArray(value)) values.push(value);
    else for (const each of value) values.push(each);
  }
  return values;
}

function textOf(value: unknown): string {
  return value === undefined || typeof value === "object" ? "" : `${value}`;
}
