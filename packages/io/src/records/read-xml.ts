import { quote } from "@tc/model/internal";
import { SaxesParser } from "saxes";
import type { ByteStream } from "../bytes/byte-stream.js";
import type { Collector } from "../collect/collector.js";
import { LIMITS, mebibytes } from "../limits.js";
import type { Reading } from "../reading.js";
import { GexfHandler } from "./gexf-handler.js";
import { GraphmlHandler } from "./graphml-handler.js";
import { forEachPiece } from "./lines.js";
import { RecordReader } from "./record-reader.js";
import type { XmlHandler } from "./xml-handler.js";

/** Streams GraphML or GEXF. The parser knows only XML's own entities: it neither expands nor fetches those of a DTD. */
export async function readXml(stream: ByteStream, reading: Reading, collector: Collector): Promise<void> {
  const parser = new SaxesParser();
  const records = new RecordReader(reading, collector);
  records.isGraph = true;
  const localName = (name: string): string => name.slice(name.indexOf(":") + 1);
  let handler: XmlHandler | undefined;
  let [depth, text, sinceTag, linesAbove] = [0, "", 0, 0];
  let hasBegun = false;
  const line = (): number => parser.line + linesAbove;

  const handlerFor = (root: string): XmlHandler => {
    if (root !== "gexf" && root !== "graphml") {
      throw reading.error(`this XML is ${quote(root)}, not GraphML or GEXF.`, { line: line() });
    }
    reading.layout.format = root;
    return root === "gexf" ? new GexfHandler(records, collector.names) : new GraphmlHandler(records, collector.names);
  };
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > LIMITS.nesting) {
      throw reading.error(`the XML is nested deeper than the limit of ${LIMITS.nesting}.`, { line: line() });
    }
    handler ??= handlerFor(localName(name));
    handler.open(localName(name), attributes, line());
    [text, sinceTag] = ["", 0];
  });
  parser.on("closetag", ({ name }) => {
    depth--;
    handler?.close(localName(name), text.trim());
    [text, sinceTag] = ["", 0];
  });
  const append = (more: string): void => {
    text += more;
  };
  parser.on("text", append);
  parser.on("cdata", append);
  parser.on("error", ({ message }) => {
    const cause = message.replace(/^[\d:]+ |\.$/g, "");
    const hint = cause.includes("entity") ? " Entities from a DTD are never expanded; write & as &amp;." : "";
    throw reading.error(`this is not valid XML (${cause}).${hint}`, { line: line() });
  });

  await forEachPiece(stream, reading, (piece) => {
    // XML forbids blank lines above its declaration, but pasted text often has them.
    const blank = hasBegun ? "" : (/^\s*/.exec(piece)?.[0] ?? "");
    linesAbove += blank.split("\n").length - 1;
    hasBegun ||= blank.length < piece.length;
    sinceTag += piece.length;
    parser.write(piece.slice(blank.length));
    if (sinceTag > LIMITS.rowBytes) {
      throw reading.error(`a tag or a text is longer than the limit of ${mebibytes(LIMITS.rowBytes)}.`, {
        line: line(),
      });
    }
  });
  parser.close();
  records.finish();
}
