import { isBracketed, listItems, mailboxes, splitAt } from "./list-syntax.js";

/** How the cells of one column hold several names, beyond what shows in each cell alone. */
export interface ListStyle {
  /** A space stands for any blanks. */
  readonly separators: readonly string[];
  /** `[a, b]` is a list, and no name such as `[deleted]`. */
  readonly hasBareLists: boolean;
}

/** A cell is judged by its beginning. */
const REACH = 2000;
/** The earlier ones are less often part of a name. */
const SEPARATORS = [";", "|", "\n", " and ", ",", " "];

export function patternOf(separators: readonly string[]): RegExp {
  const escaped = separators.map((text) => (text === " " ? "\\s" : text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&")));
  return new RegExp(escaped.join("|"), "gu");
}

/**
 * A character separates names where the pieces are names in their own right: they stand alone elsewhere, or change
 * places from list to list. The halves of `Aune, Ada` do neither. `partners` is the other endpoint's column; a post has
 * none, and is known to be a list.
 */
export function findSeparators(column: readonly string[], partners: readonly string[] | undefined): ListStyle {
  if (!column.some((cell) => /[\s,;|[{]/.test(cell))) return { separators: [], hasBareLists: false };
  const others = new Set(partners);
  const distinct = [...new Set(column)].filter((cell) => cell !== "");
  const bracketed = distinct.filter((cell) => isBracketed(cell) && !others.has(cell));
  const hasBareLists =
    bracketed.length > distinct.length / 2 && ![...others].some((cell) => cell.includes(",") && isBracketed(cell));
  let cells = distinct
    .filter((cell) => listItems(cell, hasBareLists) === undefined && mailboxes(cell.slice(0, REACH)) === undefined)
    .map((cell) => cell.slice(0, REACH));
  const separators: string[] = [];
  for (const separator of SEPARATORS) {
    const pattern = patternOf([separator]);
    const lists = cells.filter((cell) => cell.trim().includes(separator));
    if (lists.length === 0) continue;
    const share = lists.length / cells.length;
    const partnerShare = [...others].filter((cell) => cell.includes(separator)).length / Math.max(1, others.size);
    const isRare = /[;|]/.test(separator);
    // What the other endpoint's names hold is part of a name.
    if (isRare ? lists.filter((cell) => others.has(cell)).length > lists.length / 2 : partnerShare >= share / 2)
      continue;
    const pieces = lists.map((cell) => splitAt(cell, pattern));
    const isPlain =
      partners === undefined
        ? separators.length === 0 && isPlainInPosts(separator, share, pieces, cells)
        : isRare && share >= 0.2 && partnerShare === 0 && !isOneForm(pieces, share);
    if (!isPlain && !areNames(pieces, new Set([...others, ...cells]), separator.includes(" "))) continue;
    separators.push(separator);
    cells = [...new Set(cells.flatMap((cell) => splitAt(cell, pattern)))];
  }
  return { separators, hasBareLists };
}

/** Ids such as `sp|Q1|HUMAN` always have as many parts, and a link may hold anything. Lists vary in length. */
function isOneForm(lists: readonly string[][], share: number): boolean {
  const isEven = share === 1 && lists.length >= 5 && lists.every(({ length }) => length === lists[0].length);
  return isEven || lists.some(([first]) => first?.includes("://"));
}

/** A post's cell has some separator: the first that is common. BibTeX's `and` stands between `Family, Given`. */
function isPlainInPosts(
  separator: string,
  share: number,
  pieces: readonly string[][],
  cells: readonly string[],
): boolean {
  if (separator === " and ") return share >= 0.2 && pieces.flat().every((piece) => piece.split(",").length <= 2);
  return share >= 0.05 || !cells.some((cell) => /[, ]/.test(cell));
}

/** The words of a name may change places too, so between blanks nearly every piece must stand alone somewhere. */
function areNames(lists: readonly string[][], alone: ReadonlySet<string>, areWords: boolean): boolean {
  const first = new Set(lists.map(([piece]) => piece));
  const later = new Set(lists.flatMap((pieces) => pieces.slice(1)));
  const all = lists.flat();
  const free = all.filter((piece) => alone.has(piece) || (!areWords && first.has(piece) && later.has(piece)));
  return areWords ? lists.length > 2 && free.length > 0.8 * all.length : free.length > all.length / 2;
}
