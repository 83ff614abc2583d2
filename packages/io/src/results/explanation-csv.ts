import type { Explanation } from "@tc/events";
import { spellTime, type TemporalGraph, type Time } from "@tc/model";
import { inChunks } from "./chunks.js";
import { byteOrderMark, idCell } from "./csv-cells.js";

/** The rows of `explain` as a table, made as it is read. Names and times are spelled as in `eventsCsv`. */
export function explanationCsv({ keys }: Pick<TemporalGraph, "keys">, rows: Iterable<Explanation>): Iterable<string> {
  return inChunks(csvTexts(keys, rows));
}

function* csvTexts(keys: readonly string[], rows: Iterable<Explanation>): Generator<string> {
  yield `${byteOrderMark(keys)}source,target,time,source_event,target_event\n`;
  // Few names differ from their cell, so this stays small enough for the cache.
  const cells = new Map(keys.filter((key) => idCell(key) !== key).map((key) => [key, idCell(key)]));
  let [last, spelled]: [Time | undefined, string] = [undefined, ""];
  for (const { source, target, time, sourceEvent = "", targetEvent = "" } of rows) {
    if (time !== last) [last, spelled] = [time, String(spellTime(time))];
    yield `${cells.get(source) ?? source},${cells.get(target) ?? target},${spelled},${sourceEvent},${targetEvent}\n`;
  }
}
