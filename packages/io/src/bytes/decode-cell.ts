import { latin1 } from "./byte-stream.js";

const UTF8 = new TextDecoder("utf-8", { fatal: true });
/** Up to this length, joining characters is quicker than a call to the decoder, and still gives a flat string. */
const SHORT = 12;
/** Node's own decoder costs a third as much for each call, but lets faults and a byte-order mark through. */
const { utf8Slice } = (globalThis as { Buffer?: { prototype: NodeBytes } }).Buffer?.prototype ?? {};

interface NodeBytes {
  utf8Slice?(this: Uint8Array, start: number, end: number): string;
}

/** Undefined for bytes that are not UTF-8. */
export function decodeUtf8(bytes: Uint8Array, start: number, end: number): string | undefined {
  if (end - start <= SHORT) {
    let text = "";
    let at = start;
    while (at < end && bytes[at] < 0x80) text += String.fromCharCode(bytes[at++]);
    if (at === end) return text;
  }
  const text = utf8Slice?.call(bytes, start, end);
  if (text !== undefined && text[0] !== "\ufeff" && !text.includes("\ufffd")) return text;
  try {
    return UTF8.decode(bytes.subarray(start, end));
  } catch {
    return undefined;
  }
}

/** UTF-8 where the bytes are that, else Windows-1252. */
export function decodeCell(bytes: Uint8Array, start: number, end: number): string {
  // Without `stream`, some versions of Node decode Windows-1252 as Latin-1.
  return (
    decodeUtf8(bytes, start, end) ??
    new TextDecoder("windows-1252").decode(bytes.subarray(start, end), { stream: true })
  );
}

/**
 * Whether bytes that are not UTF-8 could be a Western name. Accents stand alone or in pairs among plain letters, where
 * Cyrillic, Greek and East Asian code pages give long runs of high bytes, and broken UTF-8 has some whole letters left.
 */
export function looksWestern(bytes: Uint8Array): boolean {
  const text = latin1(bytes.subarray(0, 1000));
  const high = text.replace(/[^\x80-\xff]/g, "").length;
  const isForeign = /[\x80-\xff]{3}|[\xa2-\xaa][\xa1-\xbf]|[\x81\x83\x8d\x8f\x90\x9d]|[\xc2\xc3][\x80-\xbf]/.test(text);
  return !isForeign && (high === 1 || (/[a-z]/i.test(text) && high <= 0.6 * text.length));
}
