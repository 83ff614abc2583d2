import { TcoverError } from "@tc/model";
import { quote } from "@tc/model/internal";
import { type Columns, chooseColumns, type Sample, whenOf } from "../columns/choose-columns.js";
import { recordColumns } from "../columns/record-columns.js";
import { flagsOf, Undecided } from "../columns/suggestions.js";
import { TARGET_PREFIX } from "../names/vertex-names.js";
import { wordsOf } from "../reading/options.js";
import { ReadError } from "../reading/read-error.js";
import { Reading } from "../reading/reading.js";
import type { Suggestion } from "../reading/report.js";
import { TimeReader } from "../time/time-reader.js";
import type { When } from "../time/timeset.js";
import { Collector } from "./collector.js";
import { Meetings } from "./meetings.js";

export interface RowSample extends Sample {
  /** The file says that its sources and targets are numbered apart. */
  readonly isBipartite?: boolean;
}

const SHOWN_ROWS = 3;
const TRIAL_ROWS = 500;
const TRIAL_INTERACTIONS = 200_000;
/** What a trial adds when a refusal asks for it. */
const REMEDIES: Partial<Record<string, Omit<Suggestion, "columns">>> = {
  skipInvalid: { skipInvalid: true },
  durations: { durations: "start" },
  dateOrder: { dateOrder: "dmy" },
};

/** How an earlier file of the log was read. */
export interface Precedent {
  readonly names: readonly string[];
  readonly columns: Columns;
}

/** Settles from a sample how the rows of any format are read, or refuses with the readings that work on it. */
export function planRows(sample: RowSample, reading: Reading, collector: Collector, earlier?: Precedent): Meetings {
  let columns = chooseColumns(reading, sample, reading.options.columns ?? (earlier && sameColumns(earlier, sample)));
  if (columns instanceof Undecided) {
    const kinds = wordsOf(reading.options.extract);
    const fitting = columns.guesses.find(({ extract }) => kinds.includes(String(extract)));
    if (fitting !== undefined) columns = chooseColumns(reading, sample, fitting.columns);
  }
  if (columns instanceof Undecided) throw refusal(columns, sample, reading, collector);
  return prepare(columns, sample, reading, collector);
}

/** The columns that have the names of those that were read before, wherever they now stand. */
function sameColumns({ names, columns }: Precedent, sample: RowSample): string[] | undefined {
  const { source, targets, time, end, isPost } = columns;
  const parts = [...(isPost ? [] : [[source]]), targets, time, ...(end ? [end] : [])];
  const places = parts.map((part) =>
    part.map((column) => (names[column] ? sample.names.indexOf(names[column]) + 1 : 0)),
  );
  return places.flat().includes(0) ? undefined : places.map((part) => part.join("+"));
}

function prepare(columns: Columns, sample: RowSample, reading: Reading, collector: Collector): Meetings {
  const { rows, isPairFirst = false } = sample;
  collector.hasLengths = columns.isEndALength;
  collector.prime(startsIn(rows, columns));
  const isBipartite = !columns.isPost && (reading.options.bipartite ?? sample.isBipartite ?? false);
  if (isBipartite) {
    const sentence = `Sources and targets are numbered apart, so the names of targets begin with "${TARGET_PREFIX}".`;
    reading.note("bipartite", `${sentence} Pass --no-bipartite if they are not.`);
  }
  collector.keeper?.use(recordColumns(columns, sample, reading), rows);
  return new Meetings(columns, { rows, isBipartite, areIds: isPairFirst, known: sample.known }, reading, collector);
}

export function startsIn(rows: RowSample["rows"], columns: Columns): When[] {
  const starts = { ...columns, end: undefined };
  return rows.map((cells) => whenOf(starts, (column) => cells[column] ?? ""));
}

function refusal(
  { cause, guesses, option }: Undecided,
  sample: RowSample,
  reading: Reading,
  collector: Collector,
): Error {
  const suggestions = guesses.flatMap((guess) => checked(guess, sample, reading, collector.times) ?? []);
  reading.layout.suggestions = suggestions;
  const rows = sample.rows.slice(0, SHOWN_ROWS).map((cells) => quote(cells.slice(0, 40).join(" | ")));
  const orders = suggestions.some(({ dateOrder }) => dateOrder)
    ? " If the dates are month-first, the order is mdy."
    : "";
  const fix =
    suggestions.length > 0
      ? ` These rows can be read with ${suggestions.map(flagsOf).join(" or with ")} (choose what you mean).${orders}`
      : option === "columns" && sample.names.length > 2
        ? " If the file has a source, a target and a time, name them with --columns."
        : "";
  return reading.error(`${cause} The first ${rows.length === 1 ? "row is" : "rows are"} ${rows.join(", ")}.${fix}`, {
    option,
  });
}

/** The guess with whatever else it takes to get interactions out of the sample; undefined if nothing does. */
function checked(guess: Suggestion, sample: RowSample, parent: Reading, times: TimeReader): Suggestion | undefined {
  const reading = new Reading({ ...parent.options, ...guess, records: false, maxInteractions: TRIAL_INTERACTIONS });
  reading.Words = parent.Words;
  Object.assign(reading.layout, { delimiter: parent.layout.delimiter, columns: parent.layout.columns });
  const collector = new Collector(reading, new TimeReader(reading, times.zone));
  try {
    const columns = chooseColumns(reading, sample);
    if (columns instanceof Undecided) return undefined;
    const meetings = prepare(columns, sample, reading, collector);
    for (const cells of sample.rows.slice(0, TRIAL_ROWS)) {
      const cell = (column: number): string => cells[column] ?? "";
      const lack = meetings.add(
        { line: 0, record: 0, count: cells.length, names: cell, text: cell },
        whenOf(columns, cell),
      );
      if (lack !== undefined) collector.reject(lack, 0);
      if (collector.sink.builder.edges > TRIAL_INTERACTIONS / 2) break;
    }
    meetings.finish();
    return collector.build().size > 0 ? guess : undefined;
  } catch (error) {
    if (!(error instanceof TcoverError)) throw error;
    const option = error instanceof ReadError ? error.option : undefined;
    const remedy = option !== undefined && !(option in guess) ? REMEDIES[option] : undefined;
    return remedy && checked({ ...guess, ...remedy }, sample, parent, times);
  }
}
