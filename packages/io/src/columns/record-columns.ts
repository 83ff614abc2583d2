import { OptionError } from "@tc/model";
import { quote } from "@tc/model/internal";
import { columnOf } from "../exports/recognise.js";
import type { Reading } from "../reading/reading.js";
import type { Columns, Sample } from "./choose-columns.js";
import { requireColumn } from "./given-columns.js";

/** The columns that tell more of a record than who met whom, counted from 0. */
export interface RecordColumns {
  readonly text?: number;
  readonly weight?: number;
  /** What messages call the latter. */
  readonly weightName?: string | number;
}

/** The names under which a column is plainly what a record says, the most telling first. */
const TEXT_NAMES = [
  /^(?:e?mail|message)?(?:subject|betreff|objet|asunto)$/,
  /^(?:full|tweet|post|message|comment|raw)?(?:text|texte|texto|content)$/,
  /^(?:title|headline)$/,
  /^(?:message|msg|tweet|comment|caption|(?:message|e?mail)?body)$/,
  /^(?:description|summary|memo)$/,
];

/** The columns of `text` and `weight`. With no `text`, that of `extract` serves, or else one whose name says so. */
export function recordColumns(columns: Columns, { names, rows, known }: Sample, reading: Reading): RecordColumns {
  const { options, layout } = reading;
  const used = [columns.source, ...columns.targets, ...columns.time, ...(columns.end ?? [])];
  const isFree = (column: number): boolean =>
    !used.includes(column) && !(columns.hasTail && column > Math.max(...columns.targets));
  const holdsWords = (column: number): boolean => rows.some((cells) => /\p{L}/u.test(cells[column] ?? ""));
  const plainNames = names.map((name) => name.toLowerCase().replace(/^(?:attributes|data)\.|[\W_]/g, ""));
  const named = TEXT_NAMES.flatMap((pattern) => [...names.keys()].filter((i) => pattern.test(plainNames[i])));
  const obvious = (): number | undefined =>
    options.extract !== undefined
      ? columns.targets[0]
      : [...(known?.text ? [columnOf(known.text, names)] : []), ...named].find(
          (column) => isFree(column) && holdsWords(column),
        );
  const given = (option: "text" | "weight"): number | undefined =>
    options[option] === undefined ? undefined : requireColumn(option, options[option], names, reading);

  const weight = given("weight");
  if (weight !== undefined && !isFree(weight)) {
    throw new OptionError(`--weight ${quote(options.weight)} names a column that holds names or times.`);
  }
  const text = options.text === "none" ? undefined : (given("text") ?? obvious());
  if (text !== undefined && options.text === undefined) {
    const sentence = `Column ${quote(names[text] || text + 1)} was taken as the text. Pass --text for another, or --text none.`;
    reading.note("text", sentence);
  }
  if (layout.chosen !== undefined && text !== undefined) layout.chosen.text = text + 1;
  if (layout.chosen !== undefined && weight !== undefined) layout.chosen.weight = weight + 1;
  return { text, weight, weightName: weight === undefined ? undefined : names[weight] || weight + 1 };
}
