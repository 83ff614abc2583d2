import { quote } from "@tc/model/internal";
import type { ByteStream } from "../bytes/byte-stream.js";
import type { Collector } from "../collect/collector.js";
import type { Reading } from "../reading.js";
import { loadZones } from "../time/zone.js";
import { GexfHandler } from "./gexf-handler.js";
import { GraphmlHandler } from "./graphml-handler.js";
import { forEachPiece } from "./lines.js";
import { RecordReader } from "./record-reader.js";
import type { XmlHandler } from "./xml-handler.js";
import { XmlStream } from "./xml-stream.js";

/** Streams GraphML or GEXF. */
export async function readXml(stream: ByteStream, reading: Reading, collector: Collector): Promise<void> {
  const records = new RecordReader(reading, collector);
  records.isGraph = true;
  const zoneNamed = await loadZones();
  let handler: XmlHandler | undefined;
  const handlerFor = (root: string, line: number): XmlHandler => {
    if (root !== "gexf" && root !== "graphml") {
      throw reading.error(`this XML is ${quote(root)}, not GraphML or GEXF.`, { line });
    }
    reading.layout.format = root;
    if (root === "graphml") return new GraphmlHandler(records, collector.names);
    return new GexfHandler(records, collector, reading, zoneNamed);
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
  records.finish();
}
