import type { SchemaElement, SchemaTree } from "hyparquet";
import { LIMITS } from "../reading/limits.js";
import { type ColumnType, columnType } from "./column-type.js";

/** From an object to a field, or with no key from a list to an item. It is taken by slots of at least this depth. */
export interface Step {
  readonly key?: string;
  readonly depth: number;
}

/** A column of the file, which may lie inside groups and lists. */
export interface Leaf {
  /** Its place among the columns of a row group. */
  readonly index: number;
  readonly element: SchemaElement;
  readonly type: ColumnType;
  readonly steps: readonly Step[];
  /** The keys of the field that it is, or of the map that it is part of. */
  readonly path: readonly string[];
  readonly isInMap: boolean;
  /** The depth of a slot that has a value, and the number of lists on the way to it. */
  readonly depth: number;
  readonly lists: number;
}

/** `durations` has the power of ten of a second in which each outermost column counts, where it is one. */
export function leavesOf(schema: SchemaTree, durations: ReadonlyMap<string, number>): Leaf[] {
  const leaves: Leaf[] = [];
  const visit = (node: SchemaTree, above: readonly Step[], isWrapper: boolean, map?: readonly string[]): void => {
    const { element, children } = node;
    const { name, repetition_type: repetition, converted_type: converted, logical_type: logical } = element;
    if (above.length > LIMITS.nesting) throw new Error(`it is nested deeper than the limit of ${LIMITS.nesting}`);
    const outer = above.at(-1)?.depth ?? 0;
    const depth = outer + (repetition === "REQUIRED" ? 0 : 1);
    const isRepeated = repetition === "REPEATED";
    const steps = [...above];
    if (!isWrapper) steps.push({ key: name, depth: isRepeated ? outer : depth });
    if (isRepeated) steps.push({ depth });
    // The item of a list may be null, which a step of its own could not say.
    else if (isWrapper) steps.push({ key: "", depth });
    const path = map ?? steps.flatMap(({ key }) => key || []);
    const kind = logical?.type ?? converted;
    const isMap = map === undefined && kind === "MAP" && steps.every(({ key }) => key !== undefined);
    // A list has a repeated group, and that one item, unless an old writer has made the group the item.
    const wrapsItem = isWrapper && isRepeated && children.length === 1 && name !== "array" && !name.endsWith("_tuple");
    const wraps =
      wrapsItem || ((kind === "LIST" || kind === "MAP") && children[0]?.element.repetition_type === "REPEATED");
    for (const child of children) visit(child, steps, wraps, isMap ? path : map);
    if (children.length > 0) return;
    const lists = steps.filter(({ key }) => key === undefined).length;
    const type = columnType(element, path.length === 1 ? durations.get(path[0]) : undefined);
    const taken = steps.filter(({ key }) => key !== "");
    leaves.push({ index: leaves.length, element, type, steps: taken, path, isInMap: map !== undefined, depth, lists });
  };
  for (const column of schema.children) visit(column, [], false);
  return leaves;
}
