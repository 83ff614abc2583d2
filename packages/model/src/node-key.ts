import { InputError } from "./errors.js";
import { quote } from "./text.js";

/**
 * The key of a vertex in the graphology graphs that we build: its name, with a backslash before it if it starts
 * with one or is a property of every object. Keys such as `__proto__` corrupt graphology's adjacency.
 */
export function nodeKey(name: string): string {
  if (typeof name !== "string") throw new InputError(`A vertex's name must be text, not ${quote(name)}.`);
  return name in Object.prototype || name.startsWith("\\") ? `\\${name}` : name;
}
