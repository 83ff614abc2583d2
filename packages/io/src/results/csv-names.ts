import { unicodeEscape } from "@tc/model/internal";

/** What a spreadsheet would work out. A negative whole number is only itself. */
const FORMULA = /^\s*[=+@]|^\s*-(?!\d+$)|^[\t\n]/;
const UNSAFE = /(?![\t\n])[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu;
const ESCAPE = /\\u([\da-f]{4})/g;

/**
 * A name as a CSV result holds it. One that a spreadsheet or a terminal would act on gets an apostrophe in front and
 * its control characters escaped; so does one that would be mistaken for the outcome of that. Others stay as they are.
 */
export function guardName(name: string): string {
  const bare = name.replace(/^'+/, "");
  const needsGuard = FORMULA.test(bare) || name.search(UNSAFE) >= 0 || (bare !== name && name.search(ESCAPE) >= 0);
  if (!needsGuard) return name;
  return `'${name.replace(/\\(?=u[\da-f]{4})/g, unicodeEscape).replace(UNSAFE, unicodeEscape)}`;
}

/** The inverse of `guardName`, which leaves alone what that could not have written. */
export function unguardName(cell: string): string {
  if (!cell.startsWith("'")) return cell;
  const name = cell.slice(1).replace(ESCAPE, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
  return guardName(name) === cell ? name : cell;
}
