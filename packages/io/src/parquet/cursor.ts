/** The fields of a Thrift struct, by their numbers. */
export type Struct = (number | boolean | Struct | undefined)[];

const [TRUE, FALSE, BYTE, DOUBLE, BINARY, LIST, SET, STRUCT] = [1, 2, 3, 7, 8, 9, 10, 12];
/** A page's header has three levels. */
const MAX_DEPTH = 8;

/** Moves through bytes, and never past their end. */
export class Cursor {
  at = 0;

  constructor(readonly bytes: Uint8Array) {}

  get left(): number {
    return this.bytes.length - this.at;
  }

  take(length: number): Uint8Array {
    if (!(length >= 0 && length <= this.left)) throw new Error("a page ends too early");
    this.at += length;
    return this.bytes.subarray(this.at - length, this.at);
  }

  byte(): number {
    if (this.at >= this.bytes.length) throw new Error("a page ends too early");
    return this.bytes[this.at++];
  }

  /** Little-endian, of up to six bytes. */
  whole(length: number): number {
    let value = 0;
    for (let scale = 1; scale < 256 ** length; scale *= 256) value += scale * this.byte();
    return value;
  }

  /** Exact up to 2^53. */
  varint(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.byte();
      value += scale * (byte & 127);
      if (byte < 128) return value;
    }
  }

  zigzag(): bigint {
    let value = 0n;
    for (let shift = 0n; shift < 70n; shift += 7n) {
      const byte = this.byte();
      value |= BigInt(byte & 127) << shift;
      if (byte < 128) break;
    }
    return (value >> 1n) ^ -(value & 1n);
  }

  /** A struct in Thrift's compact protocol, with its whole numbers, flags and structs. The rest is passed over. */
  struct(depth = 0): Struct {
    const fields: Struct = [];
    for (let [head, id] = [this.byte(), 0]; head !== 0; head = this.byte()) {
      id = head >> 4 === 0 ? Number(this.zigzag()) : id + (head >> 4);
      fields[id & 255] = this.field(head & 15, depth + 1);
    }
    return fields;
  }

  private field(type: number, depth: number): Struct[number] {
    if (depth > MAX_DEPTH) throw new Error("a page's header is nested too deeply");
    if (type === TRUE || type === FALSE) return type === TRUE;
    if (type === STRUCT) return this.struct(depth);
    if (type > BYTE && type < DOUBLE) return Number(this.zigzag());
    if (type === LIST || type === SET) {
      const head = this.byte();
      const length = head >> 4 === 15 ? this.varint() : head >> 4;
      for (let i = 0; i < length; i++) this.field(Math.max(head & 15, BYTE), depth + 1);
    } else this.take(type === BINARY ? this.varint() : type === DOUBLE ? 8 : type === BYTE ? 1 : -1);
    return undefined;
  }
}
