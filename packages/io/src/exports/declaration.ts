import type { Field } from "./field.js";

interface Declared {
  /** As the summary calls it. */
  readonly name: string;
  /** What one of its records is, in the singular. */
  readonly noun: string;
  /** Who meets whom, as the summary says it. */
  readonly network: string;
  /** What only this export has: fields that must all be there, each with any value or with one of this form. */
  readonly marks: Readonly<Record<string, true | RegExp>>;
  /** Of several files that fit, the ones that make the log. */
  readonly files?: RegExp;
  /** What it writes in the place of a name where there is none. */
  readonly nobody?: readonly string[];
}

/** An export whose rows each name two parties. A column goes by its number from 1, or by its names, as in `a|b`. */
export interface RowExport extends Declared {
  readonly source: string;
  readonly target: string;
  readonly time: string;
  /** The end or the duration, which only `durations` asks for. */
  readonly end?: string;
  readonly text?: string;
  /** What separates the names in a cell, if it may list several. */
  readonly split?: string;
  /** A line below the rows that is no data, and how many more follow it. */
  readonly trailer?: readonly [first: RegExp, others: number];
}

/** The parts of a post. People are given by name, or by an id to which the log may give a name anywhere. */
export interface Roles {
  readonly time: Field;
  readonly author?: Field;
  readonly authorId?: Field;
  readonly mentions?: Field;
  readonly mentionIds?: Field;
  /** Those whom it answers, reposts, quotes or is sent to. */
  readonly partners?: Field;
  readonly partnerIds?: Field;
  /** The post's own id, and those of the posts whose authors it meets. */
  readonly id?: Field;
  readonly parents?: Field;
  readonly text?: Field;
}

/** Two fields whose values line up. */
export type Pairs = readonly (readonly [keys: Field, values: Field])[];

/** An export whose records are posts, messages, mails or commits. */
export interface PostExport extends Declared, Roles {
  /** The path from a record, which may be a page of many, to its posts. */
  readonly posts?: string;
  /** The paths from a post to the others of its thread, where they lie inside it. */
  readonly thread?: readonly string[];
  /** Where a post has the field `mark`, these parts take the place of the usual ones. */
  readonly variant?: Partial<Roles> & { readonly mark: Field };
  /** People's ids and their names, in a post. */
  readonly people?: Pairs;
  /** The same, for an id that nothing else in the log names. */
  readonly hints?: Pairs;
  /** What a page says beside its posts: people's ids and names, and other posts' ids and their authors' ids. */
  readonly page?: { readonly people: Pairs; readonly authors: Pairs };
  /** A file beside the log that gives people's ids and names. Without one that is `needed`, posts have no author. */
  readonly cast?: { readonly file: RegExp; readonly people: Pairs; readonly needed?: string };
  /** Within what a post's id is unique, if not within the log. */
  readonly scope?: "list" | "folder";
  /** Case and a leading `@` are part of a name. */
  readonly isLiteral?: boolean;
  /** What to do where no post has a partner, if not to extract names from the texts. */
  readonly advice?: string;
  readonly keepsSelfLoops?: boolean;
  /** Takes the markup out of a text. */
  plain?(text: string, nameOf: (id: string) => string): string;
}
