import { InputError } from "@tc/model";
import { printable } from "@tc/model/internal";
import type { ReadOptions } from "./options.js";
import type { Layout } from "./report.js";

export interface ErrorDetails {
  line?: number;
  option?: keyof ReadOptions;
}

/** A file that is malformed, ambiguous or past a limit. */
export class ReadError extends InputError {
  /** Counted from 1, where one line is at fault. */
  readonly line?: number;
  /** The option that settles it, if one does. */
  readonly option?: keyof ReadOptions;
  /** What was known of the file, with its columns and first rows if reading got that far. */
  readonly layout: Layout;

  constructor(cause: string, layout: Layout, { line, option }: ErrorDetails = {}) {
    const { name, member, storage } = layout;
    const file = member === undefined ? name : `${name} (${member})`;
    const place = line === undefined ? file : `${file}, ${storage === undefined ? "line" : "row"} ${line}`;
    super(printable(`${place}: ${cause}`));
    this.line = line;
    this.option = option;
    this.layout = layout;
  }
}
