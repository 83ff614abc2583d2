type Attributes = Readonly<Record<string, string | number | undefined>>;

// Control characters, lone surrogates, direction overrides and what XML forbids.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufffe\uffff]/gu;

/** Text in which every character can be seen, and none acts on its surroundings. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Any text as the content of an element or an attribute, in XML and HTML alike. */
export function escapeText(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** An element. Attributes are escaped here; `content` is markup already. */
export function tag(name: string, attributes: Attributes, content = ""): string {
  let opening = name;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) opening += ` ${key}="${typeof value === "number" ? round(value) : escapeText(value)}"`;
  }
  return `<${opening}>${content}</${name}>`;
}

/** An element that holds only text. */
export function textTag(name: string, attributes: Attributes, text: string): string {
  return tag(name, attributes, escapeText(text));
}

/** A coordinate, to a hundredth of a pixel. */
export function round(value: number): number {
  return Math.round(value * 100) / 100;
}
