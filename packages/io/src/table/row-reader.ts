import { quote } from "@tc/model/internal";
import type { Collector } from "../collect/collector.js";
import type { Cells, Meetings, Side } from "../collect/meetings.js";
import type { TextStore } from "../collect/text-store.js";
import { type Columns, whenOf } from "../columns/choose-columns.js";
import { NameTable } from "../names/name-table.js";
import { LIMITS, spellBytes } from "../reading/limits.js";
import type { Reading } from "../reading/reading.js";
import { cellKind, isTimeLike } from "../time/cell-kind.js";
import { TimeScanner } from "../time/time-scanner.js";
import { checkedText } from "./checked-text.js";
import { BLANKS, type RowScanner } from "./row-scanner.js";
import { isMarked, isRemark } from "./sample.js";
import type { TableShape } from "./table-shape.js";

const QUOTE = 34;
const HASH = 35;
const PERCENT = 37;
const SLASH = 47;

export interface TablePlan {
  readonly shape: TableShape;
  readonly meetings: Meetings;
}

/** Turns scanned rows into interactions. An ordinary row makes no string; any other is looked at with care. */
export class RowReader implements Cells {
  private readonly meetings: Meetings;
  private readonly shape: TableShape;
  private readonly columns: Columns;
  private readonly sources: NameTable;
  private readonly targets: NameTable;
  private readonly time = new TimeScanner();
  /** The fewest and the most cells that a row may have without its columns being in doubt. */
  private readonly fewest: number;
  private readonly most: number;
  /** The fewest for `readOrdinaryRow`; more than any row has where the time is not one cell. */
  private readonly fewestScanned: number;
  private readonly source: number;
  private readonly target: number;
  private readonly timeColumn: number;
  private readonly lastColumn: number;
  private readonly isPairwise: boolean;
  /** A row can begin with # or % and be data only where rows begin with text. */
  private readonly startsWithText: boolean;
  private readonly hasMarkedNames: boolean;
  /** Those of the files before this one. */
  private readonly earlierRecords: number;
  /** The lines of an export's trailer that are still to come. */
  private trailing = 0;

  constructor(
    private readonly row: RowScanner,
    { shape, meetings }: TablePlan,
    private readonly reading: Reading,
    private readonly collector: Collector,
  ) {
    const { columns } = meetings;
    this.meetings = meetings;
    this.shape = shape;
    this.earlierRecords = reading.records;
    this.columns = columns;
    const namesOf = (side: Side): NameTable =>
      new NameTable((start, end) => meetings.vertexOf(checkedText(row, start, end, reading), side, row.line));
    this.sources = namesOf("source");
    this.targets = meetings.areSidesAlike ? this.sources : namesOf("target");
    // In a sheet, no cell can have shifted.
    [this.fewest, this.most] = reading.layout.storage === undefined ? allowedWidths(shape, meetings) : [1, Infinity];
    [this.source, this.target, this.timeColumn] = [columns.source, columns.targets[0], columns.time[0]];
    this.isPairwise = meetings.isPairwise;
    const isOneCell = columns.time.length === 1 && columns.end === undefined && columns.state === undefined;
    const needed = Math.max(this.source, this.target, this.timeColumn) + 1;
    this.fewestScanned = isOneCell ? Math.max(this.fewest, needed) : LIMITS.columns + 1;
    const { sample, header } = shape;
    const shortest = sample.reduce((least, { length }) => Math.min(least, length), Infinity);
    this.lastColumn = Math.max(needed, header?.names.length ?? shortest) - 1;
    this.startsWithText = sample.length === 0 || sample.some(([first]) => !isTimeLike(cellKind(first ?? "")));
    this.hasMarkedNames = sample.some(
      (cells) => (isMarked(cells[this.source] ?? "") || isMarked(cells[this.target] ?? "")) && this.hasTime(cells),
    );
  }

  get line(): number {
    return this.row.line;
  }

  get record(): number {
    return this.reading.records;
  }

  get count(): number {
    return this.row.count;
  }

  names(column: number): string {
    const { row } = this;
    return column < row.count ? checkedText(row, row.starts[column], row.ends[column], this.reading) : "";
  }

  /** Among blanks, or where no quotes guard it, a text in the last column runs to the end of its row. */
  text(column: number): string {
    const { row } = this;
    if (!this.runsOn(column)) return this.names(column);
    return checkedText(row, row.starts[column], row.rowEnd, this.reading).trimEnd();
  }

  copyText(column: number, store: TextStore): boolean {
    const { bytes, starts, ends, count } = this.row;
    if (column >= count || bytes[starts[column]] === QUOTE || this.runsOn(column)) return false;
    return store.setAscii(this.record - 1, bytes, starts[column], ends[column]);
  }

  private runsOn(column: number): boolean {
    const { row } = this;
    const isLast = column + 1 === this.reading.layout.chosen?.text && column === this.lastColumn;
    return isLast && row.count > column + 1 && row.bytes[row.starts[column] - 1] !== QUOTE;
  }

  readRows(): void {
    const { row, shape, reading } = this;
    const { joins, firstDataLine, header } = shape;
    // A sheet's empty rows are rows of its table, and a text file's empty lines are not.
    const sheetTop = reading.layout.storage === undefined ? undefined : (header?.line ?? firstDataLine - 1);
    while (row.next()) {
      const first = row.bytes[row.rowStart] <= BLANKS ? row.bytes[row.starts[0]] : row.bytes[row.rowStart];
      for (let i = 0; i < joins.length; i++) row.join(joins[i][0], joins[i][1]);
      const isComment = (first === HASH || first === PERCENT || first === SLASH) && this.isComment(first);
      if (row.line < firstDataLine) {
        if (header !== undefined && row.line > header.line && !isComment && this.isRecord()) reading.records++;
      } else if (isComment || (this.trailing > 0 && this.isInTrailer())) reading.counts.otherLines++;
      else {
        reading.records = sheetTop === undefined ? reading.records + 1 : this.earlierRecords + row.line - sheetTop;
        if (!this.readOrdinaryRow()) this.readOtherRow();
      }
    }
  }

  private readOrdinaryRow(): boolean {
    const { bytes, starts, ends, count } = this.row;
    const { source, target, timeColumn, time, collector } = this;
    if (count < this.fewestScanned || count > this.most) return false;
    if (!time.scan(bytes, starts[timeColumn], ends[timeColumn], collector.times)) return false;
    if (bytes[starts[source]] === QUOTE || bytes[starts[target]] === QUOTE) {
      if (this.faultOfRow() !== undefined) return false;
    } else if (this.isPairwise && starts[source] < ends[source] && starts[target] < ends[target]) {
      const u = this.sources.number(bytes, starts[source], ends[source]);
      const v = u < 0 ? u : this.targets.number(bytes, starts[target], ends[target]);
      if (v >= 0 && collector.keeper?.keepWeight(this) === undefined) {
        collector.keeper?.keepText(this);
        this.reading.counts.rows++;
        collector.sink.builder.record = this.reading.records;
        collector.sink.addScanned(u, v, time);
        return true;
      }
    }
    return this.meetings.add(this, time.decimal()) === undefined;
  }

  private readOtherRow(): void {
    const { row, columns, collector, reading } = this;
    const when = whenOf(columns, (column) => row.text(column));
    let fault = this.faultOfRow();
    // Lines that are no data are rare, so they are looked for only where something is amiss.
    const isAmiss = fault !== undefined || typeof when !== "string" || !("digits" in collector.times.read(when));
    if (isAmiss || row.text(this.source) === "" || row.text(this.target) === "") {
      const cells = row.cells().map((cell) => cell.trim());
      const isEmpty = cells.every((cell) => cell === "");
      if (isEmpty || this.isOtherLine(cells)) {
        if (!isEmpty) reading.counts.otherLines++;
        if (!this.isRecord()) reading.records--;
        return;
      }
    }
    const lack = fault === undefined ? this.meetings.add(this, when) : undefined;
    if (lack !== undefined) fault = `${this.subject(lack)} is missing`;
    if (fault === undefined) return;
    if (row.overrunLine > 0 && row.line - row.overrunLine <= 1) {
      fault = `the quote on line ${row.overrunLine} is not closed within the limit of ${spellBytes(LIMITS.rowBytes)} for a row`;
    }
    reading.counts.rows++;
    collector.reject(fault, row.line);
  }

  /** Whether a line that holds no data is a row to pandas all the same, as empty cells and a repeated header are. */
  private isRecord(): boolean {
    const text = this.row.rowText();
    return this.row.count > 1 && !isRemark(text.replace(/^\t+$/, "")) && !isMarked(text);
  }

  private faultOfRow(): string | undefined {
    const { row, columns, shape } = this;
    let { count } = row;
    while (count > this.most && row.starts[count - 1] === row.ends[count - 1]) count--;
    if (count > this.most && /^[#%]/.test(row.text(this.most))) count = this.most;
    if (count < this.fewest || count > this.most) {
      const lack = columns.time[0] >= count ? ", so no time" : "";
      return `the row has ${count} ${count === 1 ? "cell" : "cells"} where the others have ${shape.width}${lack}`;
    }
    // A text may well begin with a quote.
    if (this.reading.options.extract !== undefined) return undefined;
    const side = (["source", "target"] as const).find((each) => this[each] < count && row.isUnclosed(this[each]));
    return side && `${this.subject(side)} opens a quote that is never closed`;
  }

  private subject(side: Side): string {
    const column = this[side];
    return `the ${side} in column ${quote(this.shape.names[column] || column + 1)}`;
  }

  /** A rule, or the header again where files were joined. */
  private isOtherLine(cells: readonly string[]): boolean {
    const names = this.shape.header?.names;
    if (names?.length === cells.length && names.every((name, i) => name === cells[i])) return true;
    return isRemark(this.row.rowText()) || this.isInTrailer() || (isMarked(cells[0]) && this.isProse(cells));
  }

  private isInTrailer(): boolean {
    const [first, others = 0] = this.meetings.known?.trailer ?? [];
    this.trailing = first?.test(this.row.rowText()) ? others : this.trailing - 1;
    return this.trailing >= 0;
  }

  /** Where names begin with a mark, a marked line of about a row's length is a broken row, and must be named. */
  private isProse(cells: readonly string[]): boolean {
    if (this.hasTime(cells) && cells.length === this.shape.width) return false;
    return !this.hasMarkedNames || cells.length < 2 || cells.length > this.shape.width;
  }

  /** Decides what can be decided from the mark alone, and leaves the rest to how the row turns out. */
  private isComment(mark: number): boolean {
    const { row } = this;
    let after = row.starts[0];
    while (row.bytes[after] === mark) after++;
    const isApart = !this.startsWithText || row.bytes[after] === BLANKS;
    if ((isApart || mark === SLASH) && !isMarked(row.text(0))) return false;
    if (isApart) {
      this.noteIfRow("commented", "has the shape of a row, but begins as a comment and was skipped");
      return true;
    }
    if (!this.hasMarkedNames)
      this.noteIfRow("marked", "begins with # or %, but has the shape of a row and was read as one");
    return false;
  }

  private noteIfRow(topic: string, sentence: string): void {
    const { row, reading } = this;
    if (row.count !== this.shape.width || reading.notes.has(topic) || row.ends[0] - row.starts[0] < 2) return;
    if (this.hasTime(row.cells())) reading.note(topic, `Line ${row.line} ${sentence}.`);
  }

  private hasTime(cells: readonly string[]): boolean {
    return isTimeLike(cellKind(cells[this.columns.time[0]] ?? ""));
  }
}

/**
 * A cell too many or too few may have shifted the others: `a,b,1,5` under `source,target,time`, or `Mary Ann bo 5`.
 * Rows may differ in length only in a tail of columns that are not read, and that the file shows to be ragged or text.
 */
function allowedWidths(shape: TableShape, { columns, known }: Meetings): [number, number] {
  const { width, names, header, sample, delimiter } = shape;
  if (columns.hasTail) return [Math.max(...columns.time) + 1, Infinity];
  const needed = Math.max(columns.source, columns.targets[0], ...columns.time) + 1;
  const uneven = sample.filter((cells) => cells.length !== width && cells.length >= needed);
  const hasTextAfter = (cells: readonly string[]): boolean => cellKind(cells[needed] ?? "") !== "number";
  const isRagged = uneven.length > Math.max(2, sample.length / 10) && (width > needed || uneven.every(hasTextAfter));
  const endsInText = width > needed && sample.slice(0, 50).every(hasTextAfter) && columns.time.includes(needed - 1);
  if (isRagged || endsInText || (known !== undefined && header === undefined)) return [needed, Infinity];
  const mayOmitTail = header !== undefined && delimiter !== BLANKS;
  return [mayOmitTail ? needed : Math.max(needed, width), names.length];
}
