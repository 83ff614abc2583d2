import { quote } from "@tc/model/internal";
import { LIMITS } from "../reading/limits.js";
import type { Reading } from "../reading/reading.js";
import { Binaries } from "./encodings.js";
import type { Leaf } from "./leaves.js";
import type { Page } from "./pages.js";

type Node = Record<string | number, unknown>;

/** Of the lists in one row. As text, more would pass the limit of a row. */
const MAX_ITEMS = 2 ** 22;

/** Moves through one row group's part of a column. */
export class ColumnCursor {
  page: Page = { length: 0, values: new Int32Array(0) };
  slot = 0;
  /** For each list on the path, the place of the item at hand. */
  private readonly places: Int32Array;

  constructor(
    readonly leaf: Leaf,
    private readonly pages: Iterator<Page>,
    private readonly reading: Reading,
  ) {
    this.places = new Int32Array(leaf.lists + 1);
  }

  /** Turns the page if it is used up. False at the end of the column. */
  hasSlot(): boolean {
    if (this.slot < this.page.length) return true;
    const { done, value } = this.pages.next();
    if (!done) [this.page, this.slot] = [value, 0];
    return !done;
  }

  /** The place of a slot's value among the page's; −1 for a null. */
  keyAt(slot: number): number {
    const { keys } = this.page;
    return keys === undefined ? slot : keys[slot];
  }

  valueAt(key: number, row: number): unknown {
    const { values } = this.page;
    if (key < 0) return null;
    if (!(values instanceof Binaries)) return this.leaf.type.spell(values[key]);
    this.reading.limitBytes(values.ends[key] - values.starts[key], LIMITS.rowBytes, "a cell is longer", row);
    return this.leaf.type.spell(values.at(key));
  }

  /** Puts the next row's part of this column into its record, which other columns of the same lists fill too. */
  fill(record: Node, row: number): void {
    const { leaf, places } = this;
    if (!this.hasSlot() || this.page.repeats?.[this.slot])
      throw new Error(`column ${quote(leaf.path.join("."))} lacks row ${row}`);
    places.fill(0);
    this.put(record, row);
    for (let items = 1; leaf.lists > 0 && this.hasSlot() && this.page.repeats?.[this.slot]; items++) {
      this.reading.limitCount(items + 1, MAX_ITEMS, "items in one list", row);
      const list = this.page.repeats[this.slot];
      places[list]++;
      places.fill(0, list + 1);
      this.put(record, row);
    }
  }

  private put(record: Node, row: number): void {
    const { steps } = this.leaf;
    const depth = this.page.depths?.[this.slot] ?? this.leaf.depth;
    const key = this.keyAt(this.slot++);
    let [node, list] = [record, 0];
    for (let i = 0; i < steps.length; i++) {
      const step = steps[i];
      if (step.key === undefined && depth < step.depth) return;
      const at = step.key ?? this.places[++list];
      if (i === steps.length - 1) node[at] = this.valueAt(key, row);
      else node[at] ??= depth < step.depth ? null : steps[i + 1].key === undefined ? [] : Object.create(null);
      if (node[at] === null) return;
      node = node[at] as Node;
    }
  }
}
