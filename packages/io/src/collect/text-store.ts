import { firstAbove, grown, nextCapacity } from "@tc/model/internal";
import { deflateRaw, inflateRaw } from "pako";

const BLOCK_BYTES = 1 << 15;
/** Deflating is slower than reading, so it starts only where text would outweigh the index. */
const PLAIN_BYTES = 384 << 20;
const [ENCODER, DECODER] = [new TextEncoder(), new TextDecoder("utf-8", { ignoreBOM: true })];

/** The texts of a log as UTF-8 in blocks. A string is made only when one is asked for. */
export class TextStore {
  /** What the closed blocks take. */
  bytes = 0;
  private length = 0;
  /** Where each text ends in its block. */
  private ends = new Int32Array(1024);
  private readonly blocks: Uint8Array[] = [];
  /** The index of each block's first text, the open block's too. */
  private firsts = new Float64Array(16);
  private plainBlocks = 0;
  private open = new Uint8Array(2 * BLOCK_BYTES);
  private used = 0;
  private inflated: { block: number; bytes: Uint8Array } | undefined;

  constructor(private readonly plainBytes = PLAIN_BYTES) {}

  /** Indices must rise. Those that are passed over have no text. */
  set(index: number, text: string): void {
    this.prepare(index, 3 * text.length);
    this.used += ENCODER.encodeInto(text, this.open.subarray(this.used)).written;
    this.ends[this.length++] = this.used;
  }

  /** The same without a string, if the bytes are ASCII. Otherwise it keeps nothing, and returns false. */
  setAscii(index: number, bytes: Uint8Array, start: number, end: number): boolean {
    this.prepare(index, end - start);
    const { open } = this;
    let { used } = this;
    let bits = 0;
    for (let p = start; p < end; p++) {
      bits |= bytes[p];
      open[used++] = bytes[p];
    }
    if (bits >= 0x80) return false;
    this.ends[this.length++] = this.used = used;
    return true;
  }

  at(index: number): string {
    if (!(index >= 0 && index < this.length)) return "";
    const block = firstAbove(this.firsts, 0, this.blocks.length + 1, index) - 1;
    const start = index === this.firsts[block] ? 0 : this.ends[index - 1];
    return DECODER.decode(this.bytesOf(block).subarray(start, this.ends[index]));
  }

  private bytesOf(block: number): Uint8Array {
    if (block === this.blocks.length) return this.open;
    if (block < this.plainBlocks) return this.blocks[block];
    if (this.inflated?.block !== block) this.inflated = { block, bytes: inflateRaw(this.blocks[block]) };
    return this.inflated.bytes;
  }

  private prepare(index: number, mostBytes: number): void {
    if (this.used >= BLOCK_BYTES) this.closeBlock();
    if (index >= this.ends.length) this.ends = grown(this.ends, nextCapacity(index));
    while (this.length < index) this.ends[this.length++] = this.used;
    if (this.used + mostBytes > this.open.length) this.open = grown(this.open, this.used + mostBytes);
  }

  private closeBlock(): void {
    const { blocks } = this;
    const plain = this.open.subarray(0, this.used);
    const isPlain = this.bytes < this.plainBytes;
    const block = (isPlain ? plain : deflateRaw(plain, { level: 1 })).slice();
    if (isPlain) this.plainBlocks++;
    if (blocks.push(block) === this.firsts.length) this.firsts = grown(this.firsts, 2 * blocks.length);
    this.firsts[blocks.length] = this.length;
    this.bytes += block.length;
    this.used = 0;
  }
}
