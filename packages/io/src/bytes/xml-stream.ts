import { SaxesParser } from "saxes";
import { LIMITS, spellBytes } from "../reading/limits.js";
import type { Reading } from "../reading/reading.js";
import type { XmlHandler } from "./xml-handler.js";

/** Hands elements over within the limits. It knows only XML's own entities, and neither expands nor fetches a DTD's. */
export class XmlStream {
  private readonly parser = new SaxesParser();
  private sinceTag = 0;
  private linesAbove = 0;
  private hasBegun = false;

  /** `part` names the file inside a workbook, whose lines mean nothing to the user. */
  constructor(
    handler: XmlHandler,
    private readonly reading: Reading,
    private readonly part?: string,
  ) {
    const { parser } = this;
    let [depth, text] = [0, ""];
    parser.on("opentag", ({ name, attributes }) => {
      if (++depth > LIMITS.nesting) throw this.error(`the XML is nested deeper than the limit of ${LIMITS.nesting}.`);
      handler.open(localName(name), attributes, this.line);
      text = "";
      this.sinceTag = 0;
    });
    parser.on("closetag", ({ name }) => {
      depth--;
      handler.close(localName(name), text);
      text = "";
      this.sinceTag = 0;
    });
    const append = (more: string): void => {
      text += more;
    };
    parser.on("text", append);
    parser.on("cdata", append);
    parser.on("error", ({ message }) => {
      const cause = message.replace(/^[\d:]+ |\.$/g, "");
      const hint = cause.includes("entity") ? " Entities from a DTD are never expanded; write & as &amp;." : "";
      throw this.error(`this is not valid XML (${cause}).${hint}`);
    });
  }

  write(piece: string): void {
    // XML forbids blank lines above its declaration, but pasted text often has them.
    const blank = this.hasBegun ? "" : (/^\s*/.exec(piece)?.[0] ?? "");
    this.linesAbove += blank.split("\n").length - 1;
    this.hasBegun ||= blank.length < piece.length;
    this.sinceTag += piece.length;
    this.parser.write(piece.slice(blank.length));
    if (this.sinceTag > LIMITS.rowBytes) {
      throw this.error(`a tag or a text is longer than the limit of ${spellBytes(LIMITS.rowBytes)}.`);
    }
  }

  end(): void {
    this.parser.close();
  }

  private get line(): number {
    return this.parser.line + this.linesAbove;
  }

  private error(cause: string): Error {
    const { part, reading } = this;
    return part === undefined ? reading.error(cause, { line: this.line }) : reading.error(`in ${part}, ${cause}`);
  }
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}
