import { printable } from "@tc/model/internal";
import { inOrder } from "./text.js";

type Attributes = Readonly<Record<string, string | number | undefined>>;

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
  return tag(name, attributes, escapeText(inOrder(text)));
}

/** A coordinate, to a hundredth of a pixel. */
export function round(value: number): number {
  return Math.round(value * 100) / 100;
}
