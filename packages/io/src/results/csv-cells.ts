import { guardName } from "./csv-names.js";

/** What CSV requires to be quoted, and what some reader would take for a separator or a comment. */
const NEEDS_QUOTES = /[",\r\n\ufeff;\t#]|^ | $/;

/** A handle or a telephone number. It begins like a formula, but has nothing with which to call or link. */
const INERT = /^(?:@[\p{L}\p{M}\p{N}_.@-]+|\+\d+)$/u;

/** An id in a table that is joined to the log, where an apostrophe would spoil the match. */
export function idCell(id: string): string {
  return INERT.test(id) ? id : textCell(id);
}

/** A user's text as a cell that stays text. */
export function textCell(text: string): string {
  const guarded = guardName(text);
  return NEEDS_QUOTES.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/** Excel reads UTF-8 only after a byte-order mark, which other programs are spared where it makes no difference. */
export function byteOrderMark(texts: Iterable<string>): string {
  for (const text of texts) if (/[\u0080-\uffff]/.test(text)) return "\ufeff";
  return "";
}
