import { createTarDecoder } from "modern-tar";
import { LIMITS } from "../reading/limits.js";
import { ReadError } from "../reading/read-error.js";
import { messageOf, type Reading } from "../reading/reading.js";
import { type Archive, isBystander, type Member, memberName } from "./archive.js";
import { type ByteStream, drain } from "./byte-stream.js";

/** The files of a tar. They are held, since only the end of the archive shows which to choose. Links are not followed. */
export async function untar(stream: ByteStream, reading: Reading): Promise<Archive> {
  const blocks = stream.blocks();
  let sourceFailure: unknown;
  const bytes = new ReadableStream<Uint8Array>({
    async pull(controller): Promise<void> {
      const { done, value } = await blocks.next().catch((error: unknown) => {
        sourceFailure = error;
        throw error;
      });
      if (done) controller.close();
      else controller.enqueue(value.slice());
    },
  });
  const members: Member[] = [];
  let [count, held] = [0, 0];
  try {
    for await (const { header, body } of drain(bytes.pipeThrough(createTarDecoder({ strict: true })))) {
      held += header.size;
      reading.limitCount(++count, LIMITS.members, "entries");
      reading.limitBytes(held, LIMITS.heldBytes, "the tar is larger", undefined, "Unpack it first");
      const chunks: Uint8Array[] = [];
      for await (const chunk of drain(body)) chunks.push(chunk.slice());
      const name = memberName(header.name);
      async function* open(): AsyncGenerator<Uint8Array> {
        yield* chunks;
      }
      if (header.type === "file") members.push({ name, isHidden: isBystander(name), open });
    }
  } catch (error) {
    if (sourceFailure !== undefined || error instanceof ReadError) throw sourceFailure ?? error;
    throw reading.error(`the tar is damaged or cut short (${messageOf(error).replace(/\.$/, "")}). Pack it again.`);
  }
  return { kind: "tar", members };
}
