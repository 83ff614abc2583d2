import { InvalidArgumentError } from "commander";

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const MOST_COUNTS = 1000;

function numberThat(isFit: (value: number) => boolean, expected: string): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (NUMBER.test(text) && Number.isFinite(value) && isFit(value)) return value;
    throw new InvalidArgumentError(`It must be ${expected}.`);
  };
}

export const number = numberThat(() => true, "a number");
export const wholeNumber = numberThat(Number.isSafeInteger, "a whole number");
export const count = numberThat((value) => Number.isSafeInteger(value) && value >= 1, "a whole number, 1 or more");
export const amount = numberThat((value) => value >= 0, "a number, 0 or more");
export const seconds = numberThat((value) => value >= 0, "a number of seconds, 0 or more");
export const pixels = numberThat((value) => value >= 320, "320 or more");
export const fraction = numberThat((value) => value >= 0 && value <= 1, "a fraction from 0 to 1, such as 0.02 for 2%");

/** Reads `1,2,4` or `1-3,10` into a list in order, without repeats. A lone `6` stays a number. */
export function counts(text: string): number | number[] {
  const values = new Set<number>();
  const isLone = /^\d+$/.test(text);
  for (const part of isLone ? [`1-${text}`] : text.split(",")) {
    const [, from, to = from] = /^ *(\d{1,9})(?:-(\d{1,9}))? *$/.exec(part) ?? [];
    const [first, last] = [Number(from), Number(to)];
    if (!(first >= 1 && first <= last && values.size + last - first < MOST_COUNTS)) {
      throw new InvalidArgumentError(`It must be up to ${MOST_COUNTS} counts from 1, such as 1,2,4 or 1-6.`);
    }
    for (let value = first; value <= last; value++) values.add(value);
  }
  return isLone ? values.size : [...values].sort((a, b) => a - b);
}

/** Collects the values of an option that may be repeated. */
export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}
