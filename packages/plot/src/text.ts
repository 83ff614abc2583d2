import { printable } from "@tc/model/internal";

export const FONT = "Helvetica, Arial, sans-serif";
export const FONT_SIZE = 12;
/** How much wider bold text is. */
export const BOLD = 1.08;
const LONGEST_NAME = 200;

const RIGHT_TO_LEFT = "\\u0590-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc\\u{10800}-\\u{10fff}\\u{1e800}-\\u{1efff}";
/** Words of such a script, with what may stand between those of one name. */
const RIGHT_TO_LEFT_RUN = new RegExp(`[${RIGHT_TO_LEFT}](?:[\\p{M}\\p{Cf}\\d _.'’-]*[${RIGHT_TO_LEFT}])*\\p{M}*`, "gu");
let segmenter: Intl.Segmenter | undefined;

/** Ends each run of right-to-left text with a left-to-right mark, so that names keep their places in our sentences. */
export function inOrder(text: string): string {
  return text.replace(RIGHT_TO_LEFT_RUN, "$&\u200e");
}

/** What a reader takes for one character each, such as a flag or a letter with its accents. */
function charactersOf(text: string): string[] {
  if (/^[ -~]*$/.test(text)) return [...text];
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** Where the character begins that a UTF-16 unit belongs to. */
function boundaryAt(text: string, index: number): number {
  segmenter ??= new Intl.Segmenter();
  return segmenter.segment(text).containing(index)?.index ?? index;
}

/** The start of a text, in so many UTF-16 units at most. */
export function shortened(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, boundaryAt(text, most - 1))}…`;
}

/** A name as tooltips and lists show it: printable, and cut only where it is longer than anyone reads. */
export function displayName(name: string): string {
  if (name.trim() === "") return JSON.stringify(name.slice(0, LONGEST_NAME));
  if (name.length <= LONGEST_NAME) return printable(name);
  const tail = name.slice(boundaryAt(name, name.length - 39));
  return printable(shortened(name, LONGEST_NAME - 39) + (tail.length < LONGEST_NAME ? tail : ""));
}

/** A name as pictures show it: printable, and cut in the middle where it is wider than so many pixels. */
export function fitName(name: string, width = Infinity): string {
  return width === Infinity ? displayName(name) : fitText(displayName(name), width);
}

/** A generous estimate in pixels, since a picture is drawn without a font at hand. */
export function textWidth(text: string, size = FONT_SIZE): number {
  let ems = 0;
  for (const character of charactersOf(text)) {
    if (/^[ijlftrI.,:;'!|() -]/.test(character)) ems += 0.31;
    else if (/\p{Emoji_Presentation}/u.test(character)) ems += 1.3;
    else if (/[mwMW@%…]/.test(character) || character >= "\u0900") ems += 1;
    else ems += /\p{Lu}/u.test(character) ? 0.72 : 0.57;
  }
  return ems * size;
}

/** Cuts the middle out of text that is too wide: ids and addresses often differ only at their end. */
export function fitText(text: string, width: number, size = FONT_SIZE): string {
  // A pile of combining marks would spill over other rows.
  const plain = text.replace(/(\p{M}{3})\p{M}+/gu, "$1");
  if (textWidth(plain, size) <= width) return plain;
  const characters = charactersOf(plain);
  let [head, tail, room] = ["", "", width - size];
  for (let i = 0; ; i++) {
    const isTail = i % 3 === 2;
    const next = (isTail ? characters.pop() : characters.shift()) ?? "";
    room -= textWidth(next, size);
    if (room < 0) return `${head}…${tail}`;
    if (isTail) tail = next + tail;
    else head += next;
  }
}

/** Breaks sentences into lines that fit. */
export function wrapText(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
