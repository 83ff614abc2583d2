import { grown } from "@tc/model/internal";
import { decodeCell } from "../bytes/decode-cell.js";
import { LIMITS } from "../reading/limits.js";
import type { Reading } from "../reading/reading.js";

export const TAB = 9;
const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
const LITERAL = -1;
const INCOMPLETE = -2;

/** As a delimiter, a space stands for any run of spaces and tabs. */
export const BLANKS = SPACE;

/**
 * Finds where a table's rows and cells begin and end, in bytes, and makes no strings. Plain and simply quoted cells
 * are then used in place; a cell with quotes inside is spelled out when it is asked for.
 */
export class RowScanner {
  bytes: Uint8Array = new Uint8Array(0);
  /** The current row: its first line, its bytes, and the bytes of its `count` cells. */
  line = 0;
  rowStart = 0;
  rowEnd = 0;
  count = 0;
  starts = new Int32Array(64);
  ends = new Int32Array(64);
  /** Where the next row begins. */
  position = 0;
  /** The last line on which a quote was opened, and not closed within the limit of a row. */
  overrunLine = 0;
  private buffer = new Uint8Array(0);
  private nextLine = 1;
  /** Just past the last line end, so that no loop over a line needs a check of bounds. */
  private limit = 0;
  private isLast = false;

  constructor(
    private readonly delimiter: number,
    private readonly reading: Reading,
  ) {}

  /** Appends a block to the row that the previous one left unfinished. */
  feed(block: Uint8Array, isLast = false): void {
    const rest = this.bytes.subarray(this.position);
    if (rest.length > 2 * LIMITS.rowBytes) this.limitRow(rest.length);
    const length = rest.length + block.length + (isLast ? 1 : 0);
    if (length > this.buffer.length) this.buffer = new Uint8Array(2 * length);
    const bytes = this.buffer.subarray(0, length);
    bytes.set(rest);
    bytes.set(block, rest.length);
    if (isLast) bytes[bytes.length - 1] = LINE_FEED;
    // A return at the very end may be half of a line end.
    let limit = bytes.length - (bytes.at(-1) === RETURN ? 1 : 0);
    while (limit > 0 && bytes[limit - 1] !== LINE_FEED && bytes[limit - 1] !== RETURN) limit--;
    [this.bytes, this.position, this.limit, this.isLast] = [bytes, 0, limit, isLast];
    this.reading.limitCount(this.nextLine, LIMITS.lines, "lines");
  }

  /** Moves to the next row that is not an empty line; false when more bytes are needed. */
  next(): boolean {
    const { bytes, delimiter, limit } = this;
    let p = this.position;
    for (; p < limit && (bytes[p] === LINE_FEED || bytes[p] === RETURN); p++) {
      if (bytes[p] === LINE_FEED || bytes[p + 1] !== LINE_FEED) this.nextLine++;
    }
    this.position = this.rowStart = p;
    if (p >= limit) return false;

    const isBlanks = delimiter === BLANKS;
    const second = isBlanks ? TAB : delimiter;
    let count = 0;
    let breaks = 0;
    for (;;) {
      const before = p;
      let byte = bytes[p];
      while (byte === SPACE || (byte === TAB && delimiter !== TAB)) byte = bytes[++p];
      if (isBlanks && (byte === LINE_FEED || byte === RETURN)) break;
      if (count === this.starts.length) this.grow();

      const close = byte === QUOTE && !this.reading.isUnquoted ? this.closingQuote(p) : LITERAL;
      if (close === INCOMPLETE) return false;
      if (close === LITERAL) {
        const start = p;
        while (byte !== delimiter && byte !== LINE_FEED && byte !== RETURN && byte !== second) byte = bytes[++p];
        let end = p;
        // Between tabs nothing needs aligning, so blanks that only follow a name are part of it, unless it is a number.
        if (byte !== TAB || start !== before || (bytes[end - 1] === SPACE && isPaddedNumber(bytes, start, end))) {
          while (end > start && (bytes[end - 1] === SPACE || bytes[end - 1] === TAB)) end--;
        }
        this.starts[count] = start;
        this.ends[count++] = end;
      } else {
        breaks += this.setQuotedCell(count++, p, close);
        p = isBlanks ? close + 1 : this.afterPadding(close + 1);
        byte = bytes[p];
      }
      if (byte === LINE_FEED || byte === RETURN) break;
      p++;
    }

    if (p - this.rowStart > LIMITS.rowBytes) this.limitRow(p - this.rowStart);
    this.count = count;
    this.line = this.nextLine;
    // A sheet numbers its rows, whatever their cells hold.
    if (breaks > 0 && this.reading.layout.storage === undefined) this.nextLine += breaks;
    this.position = this.rowEnd = p;
    return true;
  }

  /** The text of a cell of the current row; empty past its end. */
  text(cell: number): string {
    return cell < this.count ? this.textBetween(this.starts[cell], this.ends[cell]) : "";
  }

  textBetween(start: number, end: number): string {
    const text = decodeCell(this.bytes, start, end);
    return isEscaped(text) && !this.reading.isUnquoted ? text.slice(1, -1).replaceAll('""', '"') : text;
  }

  /** Whether a cell opens a quote that nothing closes. */
  isUnclosed(cell: number): boolean {
    const start = this.starts[cell];
    return !this.reading.isUnquoted && this.bytes.subarray(start, this.ends[cell]).lastIndexOf(QUOTE) === 0;
  }

  cells(): string[] {
    const cells: string[] = [];
    for (let cell = 0; cell < this.count; cell++) cells.push(this.text(cell));
    return cells;
  }

  /** The current row as it stands in the file. */
  rowText(): string {
    return decodeCell(this.bytes, this.rowStart, this.rowEnd);
  }

  /** Makes one cell of `length` neighbouring ones. */
  join(first: number, length: number): void {
    if (first + length > this.count) return;
    this.ends[first] = this.ends[first + length - 1];
    this.starts.copyWithin(first + 1, first + length, this.count);
    this.ends.copyWithin(first + 1, first + length, this.count);
    this.count -= length - 1;
  }

  /** A quote that is not closed at the end of a cell is an ordinary character, and swallows no rows. */
  private closingQuote(open: number): number {
    const { bytes, delimiter } = this;
    const reach = Math.min(this.limit, open + LIMITS.rowBytes);
    for (let p = open + 1; p < reach; p++) {
      if (bytes[p] !== QUOTE) {
        if (delimiter === BLANKS && (bytes[p] === LINE_FEED || bytes[p] === RETURN)) return LITERAL;
      } else if (bytes[p + 1] === QUOTE) p++;
      else {
        const next = bytes[delimiter === BLANKS ? p + 1 : this.afterPadding(p + 1)];
        const endsCell = next === delimiter || next === LINE_FEED || next === RETURN || next === TAB;
        return endsCell ? p : LITERAL;
      }
    }
    if (reach < this.limit) this.overrunLine = this.nextLine;
    return this.isLast || reach < this.limit ? LITERAL : INCOMPLETE;
  }

  private afterPadding(from: number): number {
    let p = from;
    while (this.bytes[p] === SPACE || (this.bytes[p] === TAB && this.delimiter !== TAB)) p++;
    return p;
  }

  /** A cell with quotes inside keeps its outer ones, which marks it for `text`. Returns its line breaks. */
  private setQuotedCell(cell: number, open: number, close: number): number {
    const { bytes } = this;
    let breaks = 0;
    let outer = 0;
    for (let p = open + 1; p < close; p++) {
      if (bytes[p] === QUOTE) outer = 1;
      else if (bytes[p] === LINE_FEED || (bytes[p] === RETURN && bytes[p + 1] !== LINE_FEED)) breaks++;
    }
    this.starts[cell] = open + 1 - outer;
    this.ends[cell] = close + outer;
    return breaks;
  }

  private grow(): void {
    const { length } = this.starts;
    this.reading.limitCount(length + 1, LIMITS.columns, "columns", this.nextLine);
    this.starts = grown(this.starts, Math.min(2 * length, LIMITS.columns));
    this.ends = grown(this.ends, this.starts.length);
  }

  private limitRow(bytes: number): void {
    this.reading.limitBytes(bytes, LIMITS.rowBytes, "the row is longer", this.nextLine);
  }
}

function isPaddedNumber(bytes: Uint8Array, start: number, end: number): boolean {
  return bytes.subarray(start, end).every((byte) => byte === SPACE || (byte >= 48 && byte <= 57));
}

function isEscaped(text: string): boolean {
  return (
    text.length > 2 && text[0] === '"' && text.endsWith('"') && !text.slice(1, -1).replaceAll('""', "").includes('"')
  );
}
