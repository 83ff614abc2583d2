import { writeOutput } from "@tc/io/node";
import { eastAsianWidth } from "get-east-asian-width";

const CLEAR_LINE = "\r\x1b[K";
const MILLISECONDS_BETWEEN_UPDATES = 100;

/** Where the output is no terminal. */
const USUAL_WIDTH = 120;
let isLineShown = false;

/** Prints results, on standard output. */
export function print(lines: readonly string[]): Promise<void> {
  return writeOutput("-", `${lines.join("\n")}\n`);
}

export function printJson(value: unknown): Promise<void> {
  return print([JSON.stringify(value, undefined, 2)]);
}

/** Prints notes, on standard error. */
export function note(lines: readonly string[]): void {
  for (const line of lines) process.stderr.write(`${isLineShown ? CLEAR_LINE : ""}${line}\n`);
}

export function noteOne(line: string): void {
  note([line]);
}

export type Show = (text: string) => void;

/** Runs a job that can show its state on one line of a terminal, and erases that line afterwards. */
export async function withProgressLine<T>(job: (show: Show) => Promise<T>): Promise<T> {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === "dumb") return job(() => {});
  let shownAt = -Infinity;
  isLineShown = true;
  try {
    return await job((text) => {
      if (performance.now() - shownAt < MILLISECONDS_BETWEEN_UPDATES) return;
      shownAt = performance.now();
      // A line that wraps could not be erased.
      stderr.write(CLEAR_LINE + text.slice(0, (stderr.columns || 80) - 1));
    });
  } finally {
    isLineShown = false;
    stderr.write(CLEAR_LINE);
  }
}

export function screenWidth(): number {
  return process.stdout.columns || USUAL_WIDTH;
}

/** Pads cells into columns; those listed in `rightAligned` end together. */
export function columns(rows: readonly (readonly string[])[], rightAligned: readonly number[] = []): string[] {
  const widths: number[] = [];
  for (const row of rows) for (const [i, cell] of row.entries()) widths[i] = Math.max(widths[i] ?? 0, widthOf(cell));
  const pad = (cell: string, i: number): string => {
    const blanks = " ".repeat(widths[i] - widthOf(cell));
    return rightAligned.includes(i) ? blanks + cell : cell + blanks;
  };
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}

/** The cells that text takes on a terminal: two for a Chinese character or an emoji, and none for an accent. */
export function widthOf(text: string): number {
  if (!/[^ -\u02ff]/.test(text)) return text.length;
  let width = 0;
  for (const character of text.replace(/[\p{Mn}\p{Cf}]/gu, "")) width += eastAsianWidth(character.codePointAt(0) ?? 0);
  return width;
}
