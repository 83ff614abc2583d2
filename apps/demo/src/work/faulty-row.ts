import { printable, type ReadError } from "@tc/io";
import type { Failure } from "./messages.js";

const LONGEST = 400;

/** The line that an error blames, from a text file that is plain or gzipped. */
export async function faultyRow({ line, layout }: ReadError, files: readonly File[]): Promise<Failure["row"]> {
  const { name, member = name, packing, storage, encoding } = layout;
  const file = files.find((each) => each.name === member || each.name.endsWith(`/${member}`));
  if (line === undefined || file === undefined || storage !== undefined || packing.some((kind) => kind !== "gzip"))
    return undefined;
  try {
    const bytes = packing.length > 0 ? file.stream().pipeThrough(new DecompressionStream("gzip")) : file.stream();
    const reader = bytes.pipeThrough(new TextDecoderStream(encoding)).getReader();
    let [at, text] = [1, ""];
    while (at <= line && text.length <= LONGEST) {
      const { value } = await reader.read();
      if (value === undefined) break;
      const parts = value.split("\n");
      text += parts[line - at] ?? "";
      at += parts.length - 1;
    }
    const shown = printable(text.trimEnd().replaceAll("\t", "  ").slice(0, LONGEST));
    return shown === "" ? undefined : { line, text: text.length > LONGEST ? `${shown}…` : shown };
  } catch {
    // What the browser cannot unpack or decode is not quoted. The error still names its line.
    return undefined;
  }
}
