import type { Member } from "../bytes/archive.js";
import { ByteStream, chunksOf } from "../bytes/byte-stream.js";
import { decodeStream } from "../bytes/encoding.js";
import type { XmlHandler } from "../bytes/xml-handler.js";
import { XmlStream } from "../bytes/xml-stream.js";
import type { Reading } from "../reading/reading.js";

/** Streams one of a workbook's XML files to a handler, and pauses after each piece. */
export async function* stepThrough(part: Member, handler: XmlHandler, reading: Reading): AsyncGenerator<void> {
  const stream = new ByteStream(chunksOf(part.open(reading)));
  try {
    const xml = new XmlStream(handler, reading, part.name);
    const [first] = await stream.peek(1);
    const encoding = first === 0xff ? "utf-16le" : first === 0xfe ? "utf-16be" : "utf-8";
    for await (const piece of decodeStream(stream, reading, encoding)) {
      reading.options.signal?.throwIfAborted();
      xml.write(piece);
      yield;
    }
    xml.end();
  } finally {
    await stream.close();
  }
}

/** A part that is absent is an empty one. */
export async function readPart(
  part: Member | undefined,
  { open = (): void => {}, close = (): void => {} }: Partial<XmlHandler>,
  reading: Reading,
): Promise<void> {
  if (part === undefined) return;
  const steps = stepThrough(part, { open, close }, reading);
  while (!(await steps.next()).done);
}

/** Gathers a string from its runs, without the phonetic guides that Japanese text carries. */
export class RichText implements XmlHandler {
  private text = "";
  private isPhonetic = false;

  open(name: string): void {
    if (name === "rPh") this.isPhonetic = true;
  }

  close(name: string, text: string): void {
    if (name === "rPh") this.isPhonetic = false;
    else if (name === "t" && !this.isPhonetic) this.text += text;
  }

  get length(): number {
    return this.text.length;
  }

  take(): string {
    const { text } = this;
    this.text = "";
    return text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
  }
}
