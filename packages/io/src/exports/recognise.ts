import { type Fields, isFields } from "../bytes/parse-json.js";
import type { PostExport, RowExport } from "./declaration.js";
import { valuesAt } from "./field.js";
import { CHATS } from "./messages.js";
import { POSTS } from "./posts.js";
import { NFDUMP_JSON, ROW_EXPORTS } from "./rows.js";
import { TWITTER } from "./twitter.js";

/** The first that fits is taken. */
export const POST_EXPORTS: readonly PostExport[] = [...TWITTER, ...POSTS, ...CHATS, NFDUMP_JSON];

/** A stream may begin with notices, and a table with a broken row. */
const TRIED_RECORDS = 50;

/** The export that one of the first records is a post or a page of. */
export function postExportOf<Row>(rows: readonly Row[], show: (row: Row) => Fields): PostExport | undefined {
  let best = POST_EXPORTS.length;
  for (const row of rows.slice(0, TRIED_RECORDS)) {
    const record = show(row);
    // A table that somebody has given a source and a target is an edge list, whatever it was made from.
    if ("source" in record && "target" in record) break;
    const fits = (each: PostExport): boolean => postsIn(record, each).some((post) => isMarked(post, each));
    const place = POST_EXPORTS.slice(0, best).findIndex(fits);
    if (place >= 0) best = place;
  }
  return POST_EXPORTS[best];
}

/** The posts of a record, each before those of its thread. */
export function postsIn(record: Fields, { posts, thread = [] }: PostExport): Fields[] {
  const found: Fields[] = [];
  const waiting = posts === undefined ? [record] : valuesAt(posts, record).toReversed();
  while (waiting.length > 0) {
    const post = waiting.pop();
    if (!isFields(post)) continue;
    found.push(post);
    for (const path of thread) {
      const inner = valuesAt(path, post);
      for (let i = inner.length - 1; i >= 0; i--) if (isFields(inner[i])) waiting.push(inner[i]);
    }
  }
  return found;
}

export function rowExportOf(names: readonly string[], rows: readonly (readonly string[])[]): RowExport | undefined {
  return ROW_EXPORTS.find(({ marks }) =>
    Object.entries(marks).every(([key, form]) => {
      const column = columnOf(key, names);
      return (
        column >= 0 && (form === true || rows.slice(0, TRIED_RECORDS).some((cells) => form.test(cells[column] ?? "")))
      );
    }),
  );
}

/** From 0; −1 where the table has none such. Case does not count. */
export function columnOf(key: string, names: readonly string[]): number {
  if (/^\d+$/.test(key)) return Number(key) <= names.length ? Number(key) - 1 : -1;
  const columns = key.split("|").map((each) => names.findIndex((name) => name.toLowerCase() === each.toLowerCase()));
  return columns.find((column) => column >= 0) ?? -1;
}

function isMarked(post: Fields, { marks }: PostExport): boolean {
  return Object.entries(marks).every(([path, form]) =>
    valuesAt(path, post).some(
      (value) => value !== undefined && (form === true || (!isFields(value) && form.test(`${value}`))),
    ),
  );
}
