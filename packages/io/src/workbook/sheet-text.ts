import { quote } from "@tc/model/internal";
import type { Member } from "../bytes/archive.js";
import { chunksOf } from "../bytes/byte-stream.js";
import type { XmlAttributes, XmlHandler } from "../bytes/xml-handler.js";
import { LIMITS } from "../reading/limits.js";
import type { Reading } from "../reading/reading.js";
import { type CellFormat, numberText } from "./cell-format.js";
import { RichText, stepThrough } from "./read-part.js";

/** What the sheets of a workbook share. */
export interface Book {
  readonly strings: readonly string[];
  readonly formats: readonly CellFormat[];
  readonly countsFrom1904: boolean;
}

/** Of the format. */
const MAX_ROWS = 2 ** 20;
const MAX_COLUMNS = 2 ** 14;
const CHUNK_CHARACTERS = 1 << 16;
const MERGED = /mergeCell\s+ref=["']([A-Z]+)(\d+):\1(\d+)["']/g;
const MERGED_LENGTH = 100;

/** A sheet as tab-separated text, so that titles, headers and columns are found as in any other table. */
export async function* sheetText(part: Member, book: Book, reading: Reading): AsyncGenerator<Uint8Array> {
  const sheet = new SheetHandler(book, await mergedColumns(part, reading), reading);
  const encoder = new TextEncoder();
  let [line, width] = [1, 0];
  for await (const _ of stepThrough(part, sheet, reading)) {
    let text = "";
    for (const { number, cells } of sheet.rows.splice(0)) {
      width = Math.max(width, cells.length);
      // Text in a sheet's only column may be a whole row of a CSV file.
      const row = width === 1 && !/[\t\r\n]/.test(cells[0]) ? cells[0] : cells.map(escaped).join("\t");
      text += "\n".repeat(number - line) + row + "\t".repeat(width - cells.length);
      line = number;
      if (text.length < CHUNK_CHARACTERS) continue;
      yield encoder.encode(text);
      text = "";
    }
    yield encoder.encode(text);
  }
}

/**
 * pandas merges the equal cells of an index, and the list of merged cells comes after the rows. This gives the last row
 * of each that reaches down one column, by its column and first row. A search is much quicker than a second parse.
 */
async function mergedColumns(part: Member, reading: Reading): Promise<Map<string, number>> {
  const merged = new Map<string, number>();
  const decoder = new TextDecoder();
  let rest = "";
  for await (const chunk of chunksOf(part.open(reading))) {
    const text = rest + decoder.decode(chunk);
    for (const [, column, first, last] of text.matchAll(MERGED))
      merged.set(`${columnOf(column)} ${first}`, Number(last));
    reading.limitCount(merged.size, LIMITS.undecidedRows, "merged cells");
    rest = text.slice(-MERGED_LENGTH);
  }
  return merged;
}

function escaped(cell: string): string {
  return /["\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

class SheetHandler implements XmlHandler {
  /** Those that are complete and not empty. */
  readonly rows: { number: number; cells: string[] }[] = [];
  private number = 0;
  private cells: string[] = [];
  private size = 0;
  private column = -1;
  private cell: XmlAttributes = {};
  private value = "";
  private readonly rich = new RichText();
  /** By column: the text of a merged cell, and the last row that it reaches down to. */
  private readonly reaching = new Map<number, { text: string; last: number }>();

  constructor(
    private readonly book: Book,
    private readonly merged: ReadonlyMap<string, number>,
    private readonly reading: Reading,
  ) {}

  open(name: string, attributes: XmlAttributes): void {
    if (name === "c") {
      const column = attributes.r === undefined ? this.column + 1 : columnOf(attributes.r);
      if (!(column > this.column && column < MAX_COLUMNS)) throw this.damaged(`cell ${quote(attributes.r ?? column)}`);
      this.column = column;
      this.cell = attributes;
      this.value = "";
    } else if (name === "row") {
      const number = attributes.r === undefined ? this.number + 1 : Number(attributes.r);
      const isInPlace = Number.isInteger(number) && number > this.number && number <= MAX_ROWS;
      if (!isInPlace) throw this.damaged(`row ${quote(attributes.r ?? number)}`);
      [this.number, this.column, this.size] = [number, -1, 0];
    } else this.rich.open(name);
  }

  close(name: string, text: string): void {
    if (name === "v") this.value = text;
    else if (name === "c") {
      const cell = this.cellText().trim();
      if (cell !== "") this.cells[this.column] = cell;
      this.size += cell.length;
      const last = this.merged.size > 0 && cell !== "" && this.merged.get(`${this.column} ${this.number}`);
      if (last) this.reaching.set(this.column, { text: cell, last });
    } else if (name === "row" && this.cells.length > 0) {
      for (const [column, { text, last }] of this.reaching) if (this.number <= last) this.cells[column] ??= text;
      this.rows.push({ number: this.number, cells: this.cells });
      this.cells = [];
    } else this.rich.close(name, text);
    this.reading.limitBytes(this.size + this.rich.length, LIMITS.rowBytes, "the row is longer", this.number);
  }

  private cellText(): string {
    const { book, value } = this;
    const { t: type = "n", s: style = "0" } = this.cell;
    if (type === "inlineStr") return this.rich.take() || value;
    if (type === "n") return numberText(value.trim(), book.formats[Number(style)] ?? 0, book.countsFrom1904);
    if (type === "b") return value === "1" ? "TRUE" : "FALSE";
    if (type !== "s" || value === "") return value;
    const text = book.strings[Number(value)];
    if (text === undefined) throw this.damaged(`text ${quote(value)}`);
    return text;
  }

  private damaged(what: string): Error {
    const cause = `the workbook is damaged: ${what} is out of place, or past the limits of a sheet.`;
    return this.reading.error(cause, { line: this.number || undefined });
  }
}

/** `A1` is in column 0, and `AA1` in column 26. */
function columnOf(reference: string): number {
  let column = 0;
  for (let i = 0; reference[i] >= "A" && reference[i] <= "Z"; i++) column = 26 * column + reference.charCodeAt(i) - 64;
  return column - 1;
}
