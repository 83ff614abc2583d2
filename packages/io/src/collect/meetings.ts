import { type Decimal, formatCount, quote } from "@tc/model/internal";
import type { Words } from "@tc/stories/internal";
import type { Columns } from "../columns/choose-columns.js";
import type { RowExport } from "../exports/declaration.js";
import { asMention, extractNames } from "../names/extract-names.js";
import { NameSplitter } from "../names/name-splitter.js";
import { TARGET_PREFIX } from "../names/vertex-names.js";
import { LIMITS } from "../reading/limits.js";
import { wordsOf } from "../reading/options.js";
import type { Reading } from "../reading/reading.js";
import { cellKind, SHEET_ERROR } from "../time/cell-kind.js";
import type { When } from "../time/timeset.js";
import type { Collector } from "./collector.js";
import type { RecordCells } from "./record-keeper.js";
import { Switchboard } from "./switchboard.js";

const SAMPLED_COLUMNS = 20;

export type Side = "source" | "target";

/** A row of any format. A cell is a list only where the format has lists. */
export interface Cells extends RecordCells {
  readonly line: number;
  readonly count: number;
  names(column: number): string | readonly string[];
}

export interface NameHints {
  readonly rows: readonly (readonly string[])[];
  readonly isBipartite: boolean;
  /** The endpoints are ids of a graph format, whatever they hold. */
  readonly areIds: boolean;
  readonly known?: RowExport;
}

/** Finds who meets whom in a row: each source each target, or in a post all names in pairs. */
export class Meetings {
  /** Most rows are two cells with a name each, which `vertexOf` can number. */
  readonly isPairwise: boolean;
  readonly known: RowExport | undefined;
  private readonly splitters: Partial<Record<Side, NameSplitter>> = {};
  private readonly kinds: readonly string[];
  private readonly words: Words | undefined;
  private readonly missing: ReadonlySet<string>;
  private readonly prefix: string;
  private readonly isOneTarget: boolean;
  /** No option could make anything but a name of a plain word. */
  private readonly isBare: boolean;
  private readonly endsInNumber: boolean;
  private readonly switchboard: Switchboard | undefined;

  constructor(
    readonly columns: Columns,
    { rows, isBipartite, areIds, known }: NameHints,
    private readonly reading: Reading,
    private readonly collector: Collector,
  ) {
    const { extract, missing, split = known?.split, aliases } = reading.options;
    const { source, targets, isPost, hasTail, state } = columns;
    this.kinds = wordsOf(extract);
    this.words = reading.Words && new reading.Words(rows.map((cells) => cells[targets[0]] ?? ""));
    this.known = known;
    this.missing = new Set([...wordsOf(missing), ...(known?.nobody ?? [])]);
    this.prefix = isBipartite && !isPost ? TARGET_PREFIX : "";
    this.isOneTarget = !isPost && !hasTail && targets.length === 1 && extract === undefined;
    this.isBare = split === undefined && this.missing.size === 0 && aliases === undefined;
    this.isPairwise = this.isOneTarget && state === undefined;
    this.switchboard = state === undefined ? undefined : new Switchboard(reading, collector);
    this.endsInNumber = hasTail && this.findLastNumber(rows);
    if (extract !== undefined) {
      const authors = !isPost && this.kinds.includes("mentions") ? ", as are their authors, with an @" : "";
      reading.note(
        "case",
        `The ${this.kinds.join(" and ")} are in lower case, so that their spellings are one${authors}.`,
      );
    }
    if (split === "none" || extract !== undefined || ((areIds || known) && split === undefined)) return;
    const sources = rows.map((cells) => cells[source] ?? "");
    const others: string[] = [];
    for (const cells of rows) {
      const at = this.columnsIn(cells.length);
      for (let i = 0; i < Math.min(at.length, SAMPLED_COLUMNS); i++) others.push(cells[at[i]] ?? "");
    }
    // Where a post has a column for each name, a cell is as unlikely to be a list as any target.
    const partners = !isPost ? sources : hasTail || targets.length > 1 ? [] : undefined;
    this.splitters.target = new NameSplitter(others, partners, split, reading, collector.names);
    if (!isPost) this.splitters.source = new NameSplitter(sources, others, split, reading, collector.names);
  }

  private get isFromSheet(): boolean {
    return this.reading.layout.storage === "xlsx";
  }

  /** A cell is the same vertex as a source and as a target. */
  get areSidesAlike(): boolean {
    return this.prefix === "" && this.splitters.source?.style === this.splitters.target?.style;
  }

  /** The vertex of a cell that holds one name; −1 for any other. */
  vertexOf(cell: string, side: Side, line: number): number {
    if (this.isBare && !/[^\w.-]/.test(cell) && cell !== "") return this.number(cell, side, line);
    const names = this.namesIn(cell, side);
    return names.length === 1 && !(this.isFromSheet && SHEET_ERROR.test(cell)) ? this.number(names[0], side, line) : -1;
  }

  /** Counts and reads a row, or returns the side that it lacks. */
  add(row: Cells, when: When | Decimal): Side | undefined {
    const { columns, reading, collector, known } = this;
    const { isPost, state, isOptional } = columns;
    const { line } = row;
    const sources = isPost ? [] : this.namesIn(row.names(columns.source), "source");
    if (!isPost && sources.length === 0 && known === undefined) return "source";
    const cells = this.columnsIn(row.count).map((column) => row.names(column));
    if (this.endsInNumber) dropLastNumber(cells);
    const found =
      cells.length === 1 ? this.namesIn(cells[0], "target") : cells.flatMap((cell) => this.namesIn(cell, "target"));
    const targets = found.length > 1 ? [...new Set(found)] : found;
    if (this.isOneTarget && !isOptional && typeof cells[0] === "string" && this.isNone(cells[0])) return "target";

    reading.counts.rows++;
    const count = sources.length + targets.length;
    const failed = this.isFromSheet ? [...sources, ...targets].find((name) => SHEET_ERROR.test(name)) : undefined;
    const fault = failed
      ? `${quote(failed)} is the error of a formula, and no name`
      : collector.keeper?.keepWeight(row);
    collector.keeper?.keepText(row);
    if (fault !== undefined) collector.reject(fault, line);
    else if (count > LIMITS.rowNames) {
      collector.reject(
        `the row has ${formatCount(count)} names, more than the limit of ${formatCount(LIMITS.rowNames)}`,
        line,
      );
    } else if (isPost ? targets.length < 2 : targets.length === 0 || sources.length === 0) reading.counts.tooFewNames++;
    else {
      const us = sources.map((name) => this.number(name, "source", line));
      const vs = targets.map((name) => this.number(name, "target", line));
      const meeting = { sources: isPost ? undefined : us, targets: vs, when, line, record: row.record };
      if (state === undefined) collector.add(meeting);
      else this.switchboard?.add(meeting, String(row.names(state)));
    }
    return undefined;
  }

  /** Comes after the last row. */
  finish(): void {
    this.switchboard?.finish();
  }

  private namesIn(cell: string | readonly string[], side: Side): string[] {
    const { kinds } = this;
    let names: string[];
    if (kinds.length > 0 && side === "target") {
      const text = typeof cell === "string" ? cell : cell.join(" ");
      names = [...extractNames(text, kinds), ...(this.words?.of(text) ?? [])];
    } else if (typeof cell !== "string") names = this.splitters[side]?.items(cell) ?? [...cell];
    else names = this.isNone(cell) ? [] : (this.splitters[side]?.split(cell) ?? [cell]);
    names = names.filter((name) => !this.isNone(name));
    if (side === "source" && kinds.includes("mentions")) names = names.map(asMention);
    return this.reading.options.aliases ? [...new Set(names.map((name) => this.collector.names.resolve(name)))] : names;
  }

  private isNone(name: string): boolean {
    return name === "" || (this.missing.size > 0 && this.missing.has(name.trim()));
  }

  private number(name: string, side: Side, line: number): number {
    return this.collector.names.number(side === "target" ? this.prefix + name : name, line);
  }

  /** The columns of targets in a row of this many cells. */
  private columnsIn(count: number): readonly number[] {
    const { source, targets, time, end, isPost, hasTail } = this.columns;
    if (!hasTail) return targets;
    const all = targets.slice(0, -1);
    for (let column = targets[targets.length - 1]; column < count; column++) {
      if (!time.includes(column) && !end?.includes(column) && (isPost || column !== source)) all.push(column);
    }
    return all;
  }

  /** A weight may follow the names. Among names that are numbers, only a fraction shows it. */
  private findLastNumber(rows: readonly (readonly string[])[]): boolean {
    const tails = rows
      .map((cells) => this.columnsIn(cells.length).flatMap((column) => cells[column] || []))
      .filter((cells) => cells.length > 0);
    const isNumber = (cell: string): boolean => cellKind(cell) === "number";
    const hasFraction = (cell: string): boolean => /[.,]/.test(cell);
    const last = tails.map((cells) => cells[cells.length - 1]);
    const before = tails.flatMap((cells) => cells.slice(0, -1).slice(0, 3));
    const areNumbers = last.length > 0 && last.filter(isNumber).length >= 0.98 * last.length;
    if (!areNumbers || (before.filter(isNumber).length > before.length / 2 && !last.some(hasFraction))) return false;
    this.reading.note(
      "last number",
      `The number that ends each row, such as ${quote(last[0])}, was not read as a name.`,
    );
    return true;
  }
}

function dropLastNumber(cells: (string | readonly string[])[]): void {
  while (cells.at(-1) === "") cells.pop();
  if (cellKind(String(cells.at(-1))) === "number") cells.pop();
}
