import { grown, nextCapacity, quote, toNumber } from "@tc/model/internal";
import type { RecordColumns } from "../columns/record-columns.js";
import { LIMITS } from "../reading/limits.js";
import type { Reading } from "../reading/reading.js";
import { type DecimalMark, parseNumber } from "../time/parse-number.js";
import { TextStore } from "./text-store.js";

/** What the keeper asks of a row. */
export interface RecordCells {
  /** Its number among the log's records, from 1. */
  readonly record: number;
  text(column: number): string;
  /** A quicker way to the same text, where the format has one. False if it did not serve. */
  copyText?(column: number, store: TextStore): boolean;
}

const PLAIN_WEIGHT = /^\d{1,15}$/;

/** Keeps each record's text and weight. */
export class RecordKeeper {
  texts: TextStore | undefined;
  private weights: Float64Array | undefined;
  private columns: RecordColumns = {};
  private mark: DecimalMark = "point";

  constructor(private readonly reading: Reading) {}

  /** Comes before the rows of each file. */
  use(columns: RecordColumns, sample: readonly (readonly string[])[]): void {
    const { text, weight } = columns;
    this.columns = columns;
    if (text !== undefined) this.texts ??= new TextStore();
    if (weight !== undefined) this.weights ??= new Float64Array(1024);
    this.mark = this.markOf(weight === undefined ? [] : sample.map((cells) => (cells[weight] ?? "").trim()));
  }

  /** Keeps the row's weight, or says what is wrong with it. */
  keepWeight(row: RecordCells): string | undefined {
    const { weight: column } = this.columns;
    if (column === undefined || this.weights === undefined) return undefined;
    const text = row.text(column).trim();
    if (this.reading.layout.export !== undefined && /^'?-?$/.test(text)) {
      this.reading.note("no weight", `Where the export has no ${quote(this.columns.weightName)}, the weight is 0.`);
      return undefined;
    }
    const exact = PLAIN_WEIGHT.test(text) ? undefined : parseNumber(text)?.[this.mark];
    const weight = PLAIN_WEIGHT.test(text) ? Number(text) : exact === undefined ? Number.NaN : toNumber(exact);
    if (weight >= 0 && weight <= LIMITS.weight) {
      if (row.record > this.weights.length) this.weights = grown(this.weights, nextCapacity(row.record));
      this.weights[row.record - 1] = weight;
      return undefined;
    }
    const place = `in column ${quote(this.columns.weightName)}`;
    if (text === "") return `the weight ${place} is missing`;
    const fault =
      weight < 0 ? "is negative" : weight > 0 ? `is above the limit of ${LIMITS.weight}` : "is not a number";
    return `the weight ${quote(text)} ${place} ${fault}`;
  }

  keepText(row: RecordCells): void {
    const { texts } = this;
    const { text: column } = this.columns;
    if (column === undefined || texts === undefined) return;
    if (!row.copyText?.(column, texts)) texts.set(row.record - 1, row.text(column));
    this.reading.limitBytes(texts.bytes, LIMITS.textBytes, "the texts take more", undefined, "Pass --text none");
  }

  /** A weight for each of so many records; 0 for one that has no valid weight. */
  weightsOf(count: number): Float64Array | undefined {
    return this.weights && grown(this.weights.subarray(0, count), count);
  }

  /** The option's, else that of the first weight which has only one reading, else the delimiter's custom. */
  private markOf(texts: readonly string[]): DecimalMark {
    const { options, layout } = this.reading;
    if (options.decimalMark !== undefined) return options.decimalMark;
    const telling = texts.map(parseNumber).find((number) => number && !(number.point && number.comma));
    if (telling !== undefined) return telling.point === undefined ? "comma" : "point";
    const mark = layout.delimiter === "semicolon" ? "comma" : "point";
    const doubtful = texts.find((text) => (mark === "comma" ? /\./ : /,/).test(text) && parseNumber(text));
    if (doubtful !== undefined) {
      const sentence = `Weights such as ${quote(doubtful)} were read as thousands. Pass --decimal-mark if they are fractions.`;
      this.reading.note("weight mark", sentence);
    }
    return mark;
  }
}
