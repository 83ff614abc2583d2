import { countRoles } from "../columns/column-names.js";
import { type CellKind, cellKind, commonest, isTimeLike } from "../time/cell-kind.js";
import { unitNamed } from "../time/units.js";
import { type HeadRow, isMarked } from "./sample.js";

/** Where the names and the data of a table begin. */
export interface Top {
  readonly header?: { readonly line: number; readonly names: readonly string[] };
  /** Infinity where there is no data. */
  readonly firstDataLine: number;
}

/** What the rows of data have in common, against which the first rows are judged. */
export interface Body {
  readonly rows: readonly HeadRow[];
  readonly width: number;
  readonly isBlankSeparated: boolean;
  /** Splits a line as the table is split. */
  split(text: string): string[];
}

const MAX_TITLE_ROWS = 20;
const UNIT = /^(?:-?|[[(].*[\])]|id|name|text|date|units?|utc)$/i;
const MARK = /^\s*(?:[#%]+|\/\/)\s*/;

/** Tells titles, comments and the header from the first row of data, which may itself be broken. */
export function findHeader(head: readonly HeadRow[], body: Body, option: boolean | undefined): Top {
  const judge = new RowJudge(body);
  const rows = head.filter((row) => !row.isRemark && (!isMarked(row.text) || judge.isMarkedData(row)));
  const lineOf = (index: number): number => rows[index]?.line ?? Infinity;
  if (option === false) return { firstDataLine: lineOf(0) };

  const found = rows.findIndex((row) => judge.isData(row));
  const first = found < 0 ? rows.length : found;
  const at = namedHeader(rows, first, judge) ?? unnamedHeader(rows, first, judge);
  const commented = commentedHeader(head, lineOf(first), body);
  if (commented !== undefined && at === undefined) return { header: commented, firstDataLine: lineOf(first) };
  const index = at ?? (option === true && rows.length > 0 ? Math.min(first, rows.length - 1) : undefined);
  if (index === undefined) return { firstDataLine: lineOf(found < 0 ? 0 : first) };

  const header = { line: rows[index].line, names: rows[index].cells.map((name) => name.trim()) };
  // Below the header, the reader tells marked rows from comments as it does anywhere else.
  const last = rows[index + 1]?.cells.every(isUnit) ? rows[index + 1] : rows[index];
  return { header, firstDataLine: head.find((row) => row.line > last.line)?.line ?? Infinity };
}

/** The row with the most familiar names. It may follow a title that looks like data, but not real data. */
function namedHeader(rows: readonly HeadRow[], first: number, judge: RowJudge): number | undefined {
  let best: { index: number; roles: number } | undefined;
  for (const [index, row] of rows.slice(0, Math.max(first + 1, MAX_TITLE_ROWS)).entries()) {
    const roles = judge.couldName(row) && !judge.fitsWholly(row) ? countRoles(row.cells) : 0;
    if (roles > (best?.roles ?? 1)) best = { index, roles };
    else if (judge.recurs(row) || (best !== undefined && judge.isData(row))) break;
  }
  return best?.index;
}

function unnamedHeader(rows: readonly HeadRow[], first: number, judge: RowJudge): number | undefined {
  if (rows[first] !== undefined && judge.isCountedOff(rows[first])) return first;
  // Where no row looks like data, the first is the only one that could be a header.
  const candidates = rows.slice(0, first === rows.length ? 1 : first);
  const index = candidates.findLastIndex((row) => judge.couldName(row) && !row.cells.every(isUnit));
  // With nothing above it, `date,text` is a header and no row of units.
  return [index, candidates.findIndex((row) => judge.couldName(row))].find((at) => at >= 0);
}

/** Such as SNAP's `# FromNodeId ToNodeId Timestamp`. Prose of the right length must not pass for one. */
function commentedHeader(head: readonly HeadRow[], firstDataLine: number, body: Body): Top["header"] {
  // Zeek lists the types below the names.
  const comments = head.filter(
    ({ line, text }) => line < firstDataLine && isMarked(text) && !/^#types[\t,;|]/.test(text),
  );
  for (const { line, text } of comments.reverse()) {
    const bare = text
      .replace(MARK, "")
      .replace(/^(?:columns?|fields?|format|header)(?:\s*[:=]\s*|\t|(?<=fields)[,;|])/i, "");
    const own = body.split(bare);
    for (const cells of [own, bare.trim().split(/[\s,;]+/), ["", ...own.slice(1)]]) {
      const isWide = cells.length === body.width || (body.rows.length === 0 && cells.length >= 3);
      const isSplitAlike = cells === own && !body.isBlankSeparated && !cells.some((cell) => cellKind(cell) !== "text");
      const needed = isSplitAlike ? (/ /.test(bare.replace(/[,;|] /g, "")) ? 1 : 0) : 2;
      if (isWide && countRoles(cells) >= needed) return { line, names: cells.map((name) => name.trim()) };
    }
  }
  return undefined;
}

function isUnit(cell: string): boolean {
  return UNIT.test(cell.trim()) || unitNamed(cell.trim()) !== undefined;
}

class RowJudge {
  /** The kind of each column that nearly always holds a number or a date. */
  private readonly kinds: (CellKind | undefined)[];
  /** How many rows hold each value in the first few columns. */
  private readonly occurrences = new Map<string, number>();

  constructor(private readonly body: Body) {
    const unmarked = body.rows.filter((row) => !isMarked(row.text));
    const rows = (unmarked.length > 0 ? unmarked : body.rows).slice(-100);
    this.kinds = Array.from({ length: body.width }, (_, column) => {
      const kinds = rows.map(({ cells }) => cellKind(cells[column] ?? "")).filter((kind) => kind !== "missing");
      const kind = commonest(kinds);
      const others = kinds.filter((other) => other !== kind).length;
      return kind !== undefined && isTimeLike(kind) && others <= Math.max(1, kinds.length / 10) ? kind : undefined;
    });
    for (const { cells } of body.rows) {
      for (const cell of new Set(cells.slice(0, 4))) this.occurrences.set(cell, (this.occurrences.get(cell) ?? 0) + 1);
    }
  }

  /** It has numbers and dates where the body has, or it is recognisably a broken row. */
  isData(row: HeadRow): boolean {
    const { matches, clashes } = this.compare(row);
    const isFull = row.cells.length >= this.body.width;
    if (matches > clashes || (matches > 0 && isFull && !this.body.isBlankSeparated)) return true;
    if (this.recurs(row) || (this.kinds.every((kind) => kind === undefined) && this.body.rows.includes(row)))
      return true;
    const timeCells = row.cells.filter((_, column) => this.kinds[column] !== undefined);
    const isMistyped = (cell: string): boolean => /^\d/.test(cell) && !this.body.isBlankSeparated;
    const isBroken =
      timeCells.length > 0 && timeCells.every((cell) => isMistyped(cell) || cellKind(cell) === "missing");
    return isFull && isBroken && row.cells.filter((cell) => cell !== "").length >= 2 && !row.cells[0].endsWith(":");
  }

  /** `#vote #debate 1` is a row. `#1 2 300` among rows that begin with a number is a row commented out. */
  isMarkedData(row: HeadRow): boolean {
    return this.kinds[0] === undefined && row.cells.length >= this.body.width && this.fitsWholly(row);
  }

  fitsWholly(row: HeadRow): boolean {
    const { matches, clashes } = this.compare(row);
    return matches > 0 && clashes === 0;
  }

  /** One of its leading names is a value in another row. */
  recurs(row: HeadRow): boolean {
    const own = this.body.rows.includes(row) ? 1 : 0;
    const leading = row.cells.slice(0, row.cells.length === this.body.width && !this.body.isBlankSeparated ? 2 : 1);
    return leading.some((cell) => cell !== "" && (this.occurrences.get(cell) ?? 0) > own);
  }

  /** It has a name for about every column, and no date among the dates. R writes none above its row names. */
  couldName({ cells }: HeadRow): boolean {
    const { width, isBlankSeparated } = this.body;
    const filled = cells.filter((cell) => cell !== "").length;
    if (this.kinds.some((kind, column) => kind === "date" && cellKind(cells[column] ?? "") === kind)) return false;
    if (isBlankSeparated) return cells.length === width || (cells.length === width - 1 && cells.length >= 3);
    // Posts may have only two columns, beside empty ones.
    const used =
      this.body.rows.every((row) => row.cells.slice(2).join("") === "") && this.body.rows.length > 0 ? 2 : width;
    return (
      filled >= Math.min(3, width, used) || (cells.length === width && filled >= width - 1 && countRoles(cells) >= 2)
    );
  }

  /** pandas names the columns of a nameless frame `0,1,2`, which only the rows below can show to be no data. */
  isCountedOff(row: HeadRow): boolean {
    const names = row.cells[0] === "" ? row.cells.slice(1) : row.cells;
    if (this.body.isBlankSeparated || names.length < 3 || names.some((name, i) => name !== String(i))) return false;
    const others = this.body.rows.filter((other) => other !== row);
    const isUnlike = (column: number): boolean => others.every(({ cells }) => !/^-?[\d.]{1,8}$/.test(cells[column]));
    return row.cells[0] === "" || (others.length > 0 && names.some((_, column) => isUnlike(column)));
  }

  private compare({ cells }: HeadRow): { matches: number; clashes: number } {
    let [matches, clashes] = [0, 0];
    for (const [column, kind] of this.kinds.entries()) {
      const own = cellKind(cells[column] ?? "");
      if (kind === undefined || own === "missing") continue;
      if (own === kind) matches++;
      else clashes++;
    }
    return { matches, clashes };
  }
}
