import { quote } from "@tc/model/internal";
import type { Collector } from "../collect/collector.js";
import { TARGET_PREFIX } from "../collect/vertex-names.js";
import { type Columns, whenOf } from "../columns/choose-columns.js";
import type { Reading } from "../reading.js";
import { cellKind, isTimeLike } from "../time/cell-kind.js";
import { checkedText } from "./checked-text.js";
import { NameTable } from "./name-table.js";
import { BLANKS, type RowScanner } from "./row-scanner.js";
import { isMarked, isRemark } from "./sample.js";
import type { TableShape } from "./table-shape.js";
import { TimeScanner } from "./time-scanner.js";

const QUOTE = 34;
const HASH = 35;
const PERCENT = 37;
const SLASH = 47;

export interface TablePlan {
  readonly shape: TableShape;
  readonly columns: Columns;
  readonly isBipartite: boolean;
}

/** Turns scanned rows into interactions. An ordinary row makes no string; any other is looked at with care. */
export class RowReader {
  private readonly shape: TableShape;
  private readonly columns: Columns;
  private readonly sources: NameTable;
  private readonly targets: NameTable;
  private readonly time = new TimeScanner();
  /** The fewest and the most cells that a row may have without its columns being in doubt. */
  private readonly fewest: number;
  private readonly most: number;
  /** A row can begin with # or % and be data only where rows begin with text. */
  private readonly startsWithText: boolean;
  private readonly hasMarkedNames: boolean;

  constructor(
    private readonly row: RowScanner,
    { shape, columns, isBipartite }: TablePlan,
    private readonly reading: Reading,
    private readonly collector: Collector,
  ) {
    this.shape = shape;
    this.columns = columns;
    this.sources = new NameTable((start, end) => this.createVertex(start, end, ""));
    this.targets = isBipartite
      ? new NameTable((start, end) => this.createVertex(start, end, TARGET_PREFIX))
      : this.sources;
    [this.fewest, this.most] = allowedWidths(shape, columns);
    const { sample } = shape;
    this.startsWithText = sample.length === 0 || sample.some(([first]) => !isTimeLike(cellKind(first ?? "")));
    this.hasMarkedNames = sample.some(
      (cells) => this.hasTime(cells) && [columns.source, columns.target].some((at) => isMarked(cells[at] ?? "")),
    );
  }

  readRows(): void {
    const { row, shape } = this;
    const { joins, firstDataLine } = shape;
    while (row.next()) {
      const first = row.bytes[row.rowStart] <= BLANKS ? row.bytes[row.starts[0]] : row.bytes[row.rowStart];
      for (let i = 0; i < joins.length; i++) row.join(joins[i][0], joins[i][1]);
      const isComment = (first === HASH || first === PERCENT || first === SLASH) && this.isComment(first);
      if (row.line < firstDataLine) continue;
      if (isComment) this.reading.counts.otherLines++;
      else if (!this.readOrdinaryRow()) this.readOtherRow();
    }
  }

  private readOrdinaryRow(): boolean {
    const { bytes, starts, ends, count } = this.row;
    const { source, target, time: timeColumns, end } = this.columns;
    const { sink, times } = this.collector;
    if (count < this.fewest || count > this.most || timeColumns.length > 1 || end !== undefined) return false;
    if (starts[source] === ends[source] || starts[target] === ends[target]) return false;
    if (bytes[starts[source]] === QUOTE || bytes[starts[target]] === QUOTE) return false;

    const { time } = this;
    const at = timeColumns[0];
    if (times.kind === "number") {
      if (!time.number(bytes, starts[at], ends[at], times.numbers.mark === "point")) return false;
    } else if (times.kind !== "date" || !time.date(bytes, starts[at], ends[at])) return false;
    else if (time.isLocal) {
      if (times.zone !== undefined) return false;
      times.dates.hasLocalTimes = true;
    }

    this.reading.counts.rows++;
    const u = this.sources.number(bytes, starts[source], ends[source]);
    const v = this.targets.number(bytes, starts[target], ends[target]);
    if (!sink.isPlain) {
      const digits = time.high === 0 ? BigInt(time.low) : BigInt(time.high) * 10n ** 15n + BigInt(time.low);
      sink.addInstant(u, v, { digits, exponent: time.exponent });
    } else if (sink.admits(u, v)) sink.builder.add(u, v, time.low, time.exponent, time.high);
    return true;
  }

  private readOtherRow(): void {
    const { row, columns, collector, reading } = this;
    const { bytes, starts, ends, line } = row;
    const when = whenOf(columns, (column) => row.text(column));
    const fault = this.faultOfRow();
    // Lines that are no data are rare, so they are looked for only where something is amiss.
    if (fault !== undefined || typeof when !== "string" || !("digits" in collector.times.read(when))) {
      const cells = row.cells().map((cell) => cell.trim());
      if (cells.every((cell) => cell === "")) return;
      if (this.isOtherLine(cells)) {
        reading.counts.otherLines++;
        return;
      }
    }
    reading.counts.rows++;
    if (fault !== undefined) {
      collector.reject(fault, line);
      return;
    }
    const u = this.sources.number(bytes, starts[columns.source], ends[columns.source]);
    const v = this.targets.number(bytes, starts[columns.target], ends[columns.target]);
    collector.add(u, v, when, line);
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
    for (const role of ["source", "target"] as const) {
      const column = columns[role];
      const isEmpty = row.starts[column] === row.ends[column];
      if (!isEmpty && !row.isUnclosed(column)) continue;
      const trouble = isEmpty ? "is missing" : "opens a quote that is never closed";
      return `the ${role} in column ${quote(shape.names[column] || column + 1)} ${trouble}`;
    }
    return undefined;
  }

  /** A rule, or the header again where files were joined. */
  private isOtherLine(cells: readonly string[]): boolean {
    const names = this.shape.header?.names;
    if (names?.length === cells.length && names.every((name, i) => name === cells[i])) return true;
    return isRemark(this.row.rowText()) || (isMarked(cells[0]) && this.isProse(cells));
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

  private createVertex(start: number, end: number, prefix: string): number {
    const { row, reading } = this;
    const name = checkedText(row, start, end, reading);
    return this.collector.names.number(prefix + name, row.line);
  }
}

/**
 * A cell too many or too few may have shifted the others: `a,b,1,5` under `source,target,time`, or `Mary Ann bo 5`.
 * Rows may differ in length only in a tail of columns that are not read, and that the file shows to be ragged or text.
 */
function allowedWidths({ width, names, header, sample, delimiter }: TableShape, columns: Columns): [number, number] {
  const needed = Math.max(columns.source, columns.target, ...columns.time) + 1;
  const uneven = sample.filter((cells) => cells.length !== width && cells.length >= needed);
  const hasTextAfter = (cells: readonly string[]): boolean => cellKind(cells[needed] ?? "") !== "number";
  const isRagged = uneven.length > Math.max(2, sample.length / 10) && (width > needed || uneven.every(hasTextAfter));
  const endsInText = width > needed && sample.slice(0, 50).every(hasTextAfter) && columns.time.includes(needed - 1);
  if (isRagged || endsInText) return [needed, Infinity];
  const mayOmitTail = header !== undefined && delimiter !== BLANKS;
  return [mayOmitTail ? needed : Math.max(needed, width), names.length];
}
