import { grown } from "@tc/model/internal";

/** Ids that are whole numbers below this are looked up directly. */
export const DIRECT_LIMIT = 1 << 24;
const SLOT = 4;
const ENCODER = new TextEncoder();

/** Maps the bytes of a cell to a vertex number, so that a name becomes a string only once. */
export class NameTable {
  /** The vertex plus 1, by the id's value. */
  private direct = new Int32Array(1024);
  /**
   * Open addressing. A slot holds a tag of hash and length, the vertex plus 1, and either a name of up to eight bytes,
   * which saves a second miss of the cache, or the name's offset and length in `spellings`.
   */
  private slots = new Int32Array(SLOT * 1024);
  private used = 0;
  private spellings = new Uint8Array(1 << 14);
  private spellingsEnd = 0;
  private readonly scratch = new Uint8Array(64);

  /** `create` gives the number of a name that is seen for the first time, or −1 for a cell that is not to be kept. */
  constructor(private readonly create: (start: number, end: number) => number) {}

  number(bytes: Uint8Array, start: number, end: number): number {
    if (end - start <= 8 && (bytes[start] !== 48 || end - start === 1)) {
      let value = 0;
      let p = start;
      for (; p < end && bytes[p] >= 48 && bytes[p] <= 57; p++) value = 10 * value + bytes[p] - 48;
      if (p === end && value < DIRECT_LIMIT) {
        if (value >= this.direct.length) this.direct = grown(this.direct, Math.min(2 * value, DIRECT_LIMIT));
        if (this.direct[value] === 0) this.direct[value] = this.create(start, end) + 1;
        return this.direct[value] - 1;
      }
    }
    return this.hashed(bytes, start, end);
  }

  /** The same for a text, which is not kept: millions of strings would slow every collection of garbage. */
  numberOfText(text: string): number {
    const { scratch } = this;
    let length = 0;
    for (; length < Math.min(text.length, scratch.length) && text.charCodeAt(length) < 0x80; length++) {
      scratch[length] = text.charCodeAt(length);
    }
    const bytes = length === text.length ? scratch : ENCODER.encode(text);
    return this.number(bytes, 0, bytes === scratch ? length : bytes.length);
  }

  private hashed(bytes: Uint8Array, start: number, end: number): number {
    const { slots } = this;
    const length = end - start;
    const isShort = length <= 8;
    let head = 0;
    let tail = 0;
    let hash = length;
    if (isShort) {
      for (let p = start; p < end; p++) {
        head = (head << 8) | (tail >>> 24);
        tail = (tail << 8) | bytes[p];
      }
      hash = Math.imul(head, 0x85ebca6b) ^ tail;
    } else for (let p = start; p < end; p++) hash = Math.imul(hash ^ bytes[p], 0x01000193);
    hash = Math.imul(hash ^ (hash >>> 16), 0x9e3779b1);
    hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
    const tag = (hash & ~15) | Math.min(length, 9);

    const mask = slots.length - 1;
    let slot = firstSlot(tag, mask);
    for (; slots[slot + 1] !== 0; slot = (slot + SLOT) & mask) {
      if (slots[slot] !== tag) continue;
      const isSame = isShort
        ? slots[slot + 2] === head && slots[slot + 3] === tail
        : slots[slot + 3] === length && this.isStoredAt(slots[slot + 2], bytes, start, end);
      if (isSame) return slots[slot + 1] - 1;
    }

    const vertex = this.create(start, end);
    if (vertex < 0) return vertex;
    slots[slot] = tag;
    slots[slot + 1] = vertex + 1;
    slots[slot + 2] = isShort ? head : this.store(bytes.subarray(start, end));
    slots[slot + 3] = isShort ? tail : length;
    if (4 * SLOT * ++this.used > 3 * slots.length) this.rehash();
    return vertex;
  }

  private isStoredAt(offset: number, bytes: Uint8Array, start: number, end: number): boolean {
    const { spellings } = this;
    for (let p = start; p < end; p++) if (spellings[offset + p - start] !== bytes[p]) return false;
    return true;
  }

  private store(name: Uint8Array): number {
    const offset = this.spellingsEnd;
    this.spellingsEnd += name.length;
    if (this.spellingsEnd > this.spellings.length) this.spellings = grown(this.spellings, 2 * this.spellingsEnd);
    this.spellings.set(name, offset);
    return offset;
  }

  private rehash(): void {
    const old = this.slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + 1] === 0) continue;
      let slot = firstSlot(old[from], mask);
      while (slots[slot + 1] !== 0) slot = (slot + SLOT) & mask;
      for (let field = 0; field < SLOT; field++) slots[slot + field] = old[from + field];
    }
    this.slots = slots;
  }
}

function firstSlot(tag: number, mask: number): number {
  return ((tag >>> 4) * SLOT) & mask;
}
