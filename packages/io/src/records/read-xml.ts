import { quote } from "@tc/model/internal";
import type { ByteStream } from "../bytes/byte-stream.js";
import { forEachPiece } from "../bytes/lines.js";
import type { XmlHandler } from "../bytes/xml-handler.js";
import { XmlStream } from "../bytes/xml-stream.js";
import type { Intake } from "../collect/intake.js";
import { GexfHandler } from "./gexf-handler.js";
import { GraphmlHandler } from "./graphml-handler.js";
import { RecordReader } from "./record-reader.js";

/** Streams GraphML or GEXF. */
export async function readXml(stream: ByteStream, intake: Intake): Promise<void> {
  const { reading, collector } = intake;
  const records = new RecordReader(intake);
  records.isGraph = true;
  let handler: XmlHandler | undefined;
  const handlerFor = (root: string, line: number): XmlHandler => {
    if (root !== "gexf" && root !== "graphml") {
      throw reading.error(`this XML is ${quote(root)}, not GraphML or GEXF.`, { line });
    }
    reading.layout.format = root;
    if (root === "graphml") return new GraphmlHandler(records, collector.names);
    return new GexfHandler(records, collector, reading);
  };
  const xml = new XmlStream(
    {
      open(name, attributes, line): void {
        handler ??= handlerFor(name, line);
        handler.open(name, attributes, line);
      },
      close: (name, text) => handler?.close(name, text.trim()),
    },
    reading,
  );
  await forEachPiece(stream, reading, (piece) => xml.write(piece));
  xml.end();
  records.settle();
}
