import type { KeyValue } from "hyparquet";

/** The places of what is needed in Arrow's `Message`, `Schema`, `Field` and `Duration` tables, and that type's number. */
const [HEADER, FIELDS, NAME, TYPE_KIND, TYPE, UNIT, DURATION] = [2, 1, 0, 2, 3, 0, 18];
const MILLISECONDS = 1;

/**
 * Parquet has no type for a length of time, so pandas and polars store a bare count, and its unit in a FlatBuffer of
 * Arrow's in the footer. This gives the power of ten of a second for each such column.
 */
export function arrowDurations(entries: readonly KeyValue[] = []): Map<string, number> {
  const durations = new Map<string, number>();
  const encoded = entries.find(({ key }) => key === "ARROW:schema")?.value;
  if (!encoded) return durations;
  const bytes = Uint8Array.from(atob(encoded), (character) => character.charCodeAt(0));
  const view = new DataView(bytes.buffer);
  const follow = (at: number): number => at + view.getUint32(at, true);
  const place = (table: number, field: number): number => {
    const directory = table - view.getInt32(table, true);
    const offset =
      4 + 2 * field < view.getUint16(directory, true) ? view.getUint16(directory + 4 + 2 * field, true) : 0;
    return offset === 0 ? -1 : table + offset;
  };
  // The message's length comes first, and since Arrow 0.15 a mark before that.
  const message = follow(view.getInt32(0) === -1 ? 8 : 4);
  const fields = follow(place(follow(place(message, HEADER)), FIELDS));
  for (let i = 0; i < view.getUint32(fields, true); i++) {
    const field = follow(fields + 4 + 4 * i);
    if (bytes[place(field, TYPE_KIND)] !== DURATION) continue;
    const name = follow(place(field, NAME));
    const unit = bytes[place(follow(place(field, TYPE)), UNIT)] ?? MILLISECONDS;
    durations.set(new TextDecoder().decode(bytes.subarray(name + 4, follow(name) + 4)), -3 * unit);
  }
  return durations;
}
