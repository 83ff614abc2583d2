import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@tc/model";
import { referenceTable } from "../networks.js";

/** One line of a ranked list, in the log's times. Both ends are included. */
export interface Entry {
  start: number;
  end: number;
  names: readonly string[];
}

/** A log, and the events that are known to have happened in it. Their ends are not included. */
export interface LabelledLog {
  name: string;
  path: string;
  reading: { columns: string; split?: string };
  known: Entry[];
  namesNeeded: number;
  /** Events are known only from `from` up to `to`. */
  scored: { from: number; to: number };
}

export interface Score {
  /** The average precision. */
  precision: number;
  /** Among the first ten entries. */
  hits: number;
}

/** A list is read down to so many entries for each known event. */
const DEPTH = 5;
const NAMES_READ = 3;

/** The logs that a labelled.tsv in the folder or above it lists, each as NAME.csv.gz or NAME.csv with a NAME.truth.tsv. */
export function labelledLogs(folder: string): LabelledLog[] {
  const table = referenceTable(folder, "labelled");
  if (table === undefined) throw new InputError(`There is no labelled.tsv in ${folder} or above it.`);
  return table.rows.map(({ name, columns, names_needed, scored_from, scored_to }) => {
    const truth = referenceTable(table.files, `${name}.truth`);
    if (truth === undefined) throw new InputError(`There is no ${name}.truth.tsv in ${table.files}.`);
    const path = join(table.files, `${name}.csv`);
    return {
      name,
      path: existsSync(path) ? path : `${path}.gz`,
      reading: columns.split(",").length === 2 ? { columns, split: " " } : { columns },
      known: truth.rows.map(({ start, end, names }) => ({ start: +start, end: +end, names: names.split(";") })),
      namesNeeded: Number(names_needed),
      scored: { from: Number(scored_from || -Infinity), to: Number(scored_to || Infinity) },
    };
  });
}

/** An entry hits the first known event, not yet hit, that holds a third of its length and enough of its first names. */
export function scoreOf(list: Iterable<Entry>, { known, namesNeeded, scored }: LabelledLog): Score {
  const open = new Set(known.map((event) => ({ ...event, names: new Set(event.names) })));
  let [rank, found, sum, hits] = [0, 0, 0, 0];
  for (const { start, end, names } of list) {
    if (start < scored.from || start >= scored.to) continue;
    if (++rank > DEPTH * known.length) break;
    for (const event of open) {
      if (start >= event.end || Math.min(end, event.end) - Math.max(start, event.start) < (end - start) / 3) continue;
      if (names.slice(0, NAMES_READ).filter((name) => event.names.has(name)).length < namesNeeded) continue;
      open.delete(event);
      sum += ++found / rank;
      if (rank <= 10) hits++;
      break;
    }
  }
  return { precision: sum / known.length, hits };
}
