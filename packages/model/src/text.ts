/** Control characters, lone surrogates, line separators, direction overrides, and what XML forbids. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufffe\uffff]/gu;

/** Text that is safe on a terminal or a page: whatever could move the cursor or hide text is spelled as `\u001b`. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, unicodeEscape);
}

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** A value as a message shows it: text is quoted, shortened, and printable. */
export function quote(value: unknown): string {
  if (typeof value !== "string") return printable(textOf(value));
  // The cut must not leave half of a surrogate pair.
  const shown = value.length > 80 ? `${value.slice(0, 77).replace(/[\ud800-\udbff]$/, "")}...` : value;
  return printable(JSON.stringify(shown));
}

function textOf(value: unknown): string {
  try {
    return String(value);
  } catch {
    // It has no `toString`, or one that throws.
    return "an object";
  }
}

export function formatCount(count: number): string {
  return count.toLocaleString("en-US");
}

/** A count with its thousands marked, and its noun. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}
