import { LIMITS } from "../reading/limits.js";
import type { Reading } from "../reading/reading.js";

/**
 * Receives the text of one JSON value. `list` names the list that it was an element of: empty for the outermost. False
 * for the first element of a list leaves that list whole.
 */
export type PieceHandler = (text: string, line: number, list?: string, isFirst?: boolean) => boolean;

/** The lists in which exports keep their posts. */
export const POST_LISTS: readonly string[] = ["messages", "feed", "statuses", "posts", "orderedItems"];

const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
const COMMA = 44;
const OPEN_LIST = 91;
const BACKSLASH = 92;
const CLOSE_LIST = 93;
const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;
const LONG_LIST = new RegExp(String.raw`"(edges|links|nodes|${POST_LISTS.join("|")})"\s*:\s*$`);
/** That of `chats.list[0].messages`. */
const CHAT_DEPTH = 5;
const KEY_REACH = 60;
const ENDPOINT = /^\{[^{]*"(?:target|to)"\s*:\s*["\d]/;
const RECORD_REACH = 1000;

/**
 * Cuts a JSON text into pieces for `JSON.parse`, which cannot stream. The elements of an outermost list, or of a graph's
 * lists of edges and nodes, or of a chat's messages, come one by one. What is left of each outermost value follows, with those lists empty.
 */
export class JsonSplitter {
  private line = 1;
  private depth = 0;
  private isInString = false;
  private isEscaped = false;
  /** In a `//` comment or a code fence, outside all values. */
  private isInRemark = false;
  private previous = "";
  /** The outermost value so far, and the line on which it began. */
  private outer = "";
  private outerLine = 1;
  /** The list that is being cut up, and the depth of its elements. */
  private list: string | undefined;
  private listDepth = 0;
  private element = "";
  /** 0 until the element has begun. */
  private elementLine = 0;
  private isFirst = true;

  constructor(
    private readonly reading: Reading,
    private readonly handle: PieceHandler,
  ) {}

  write(text: string): void {
    let from = 0;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (this.isInString) {
        i = this.skipString(text, i);
      } else if (code <= SPACE) {
        if (code === LINE_FEED) this.line++;
        if (code === LINE_FEED || code === RETURN) this.isInRemark = false;
      } else if (this.depth === 0) {
        if (this.beginsValue(text[i])) from = code === OPEN_LIST ? this.openList("", text, i, i) : i;
      } else if (this.list !== undefined && this.depth === this.listDepth && (code === COMMA || code === CLOSE_LIST)) {
        this.endElement(text.slice(from, i));
        from = code === COMMA && this.list !== undefined ? i + 1 : i;
        if (code === CLOSE_LIST) {
          this.list = undefined;
          this.close(text, from, i);
        }
      } else {
        if (this.elementLine === 0) this.elementLine = this.line;
        if (code === QUOTE) i = this.skipString(text, i + 1);
        else if (code === CLOSE_LIST || code === CLOSE_OBJECT) this.close(text, from, i);
        else if (code === OPEN_LIST || code === OPEN_OBJECT) from = this.open(text, from, i);
      }
    }
    if (this.list !== undefined) this.element += text.slice(from);
    else if (this.depth > 0) this.outer += text.slice(from);
    this.previous = (this.previous + text.slice(-KEY_REACH)).slice(-KEY_REACH);
    const { reading, element, outer } = this;
    reading.limitBytes(element.length, LIMITS.rowBytes, "the record is longer", this.elementLine || this.line);
    const fix = "Save it as JSON Lines or CSV";
    reading.limitBytes(outer.length, LIMITS.documentBytes, "JSON of this shape is larger", this.outerLine, fix);
  }

  end(): void {
    if (this.depth > 0) throw this.invalid("it ends in the middle of a value, as if cut short");
  }

  /** Returns the place of the closing quote, or the end of the text. */
  private skipString(text: string, from: number): number {
    let at = this.isEscaped ? from + 1 : from;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === QUOTE) break;
      if (code === BACKSLASH) at++;
      else if (code === LINE_FEED) throw this.invalid("a string is not closed");
    }
    this.isInString = at >= text.length;
    this.isEscaped = at > text.length;
    return at;
  }

  private beginsValue(character: string): boolean {
    if (character === "/" || character === "`") this.isInRemark = true;
    if (this.isInRemark || character === ",") return false;
    if (character !== "[" && character !== "{") throw this.invalid(`unexpected ${JSON.stringify(character)}`);
    [this.depth, this.outer, this.outerLine] = [1, "", this.line];
    return true;
  }

  private open(text: string, from: number, at: number): number {
    this.reading.limitCount(++this.depth, LIMITS.nesting, "levels of nested JSON", this.line);
    if (this.depth > CHAT_DEPTH || this.list !== undefined || text[at] !== "[") return from;
    const before = (at < KEY_REACH ? this.previous : "") + text.slice(Math.max(0, at - KEY_REACH), at);
    const key = LONG_LIST.exec(before)?.[1];
    if (key === undefined || (this.depth !== 2 && !POST_LISTS.includes(key))) return from;
    // An interaction may have a list of links of its own.
    const isRecord = ENDPOINT.test(
      this.outer.slice(0, RECORD_REACH) + text.slice(from, Math.min(at, from + RECORD_REACH)),
    );
    return isRecord ? from : this.openList(key, text, from, at);
  }

  private openList(name: string, text: string, from: number, at: number): number {
    this.outer += text.slice(from, at + 1);
    [this.list, this.listDepth, this.elementLine, this.isFirst] = [name, this.depth, 0, true];
    return at + 1;
  }

  private close(text: string, from: number, at: number): void {
    if (this.list !== undefined && this.depth === this.listDepth) throw this.invalid('unexpected "}"');
    if (--this.depth === 0) this.handle(this.outer + text.slice(from, at + 1), this.outerLine);
  }

  private endElement(rest: string): void {
    const text = this.element + rest;
    if (this.elementLine > 0 && !this.handle(text.trimStart(), this.elementLine, this.list, this.isFirst)) {
      this.outer += text;
      this.list = undefined;
    }
    this.isFirst = false;
    this.element = "";
    this.elementLine = 0;
  }

  private invalid(cause: string): Error {
    return this.reading.error(`this is not valid JSON (${cause}).`, { line: this.line });
  }
}
