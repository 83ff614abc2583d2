import { type GraphBuilder, quote } from "@tc/model/internal";
import { LIMITS, mebibytes } from "../limits.js";
import type { Reading } from "../reading.js";

/** Put before the names of targets where they are numbered apart from sources. */
export const TARGET_PREFIX = "target:";

const BLANK_NAMES = ["NA", "NaN", "nan", "N/A", "#N/A", "null", "NULL", "None"];

/** Numbers the vertices. Names stay as typed, except that two encodings of the same accent are one name. */
export class VertexNames {
  /** Vertices that the file lists on their own. */
  readonly declared = new Set<number>();
  /** The first spelling of each name that was not in Unicode's composed form, by that form. */
  private readonly decomposed = new Map<string, string>();
  private characters = 0;

  constructor(
    private readonly reading: Reading,
    private readonly builder: GraphBuilder,
  ) {}

  number(name: string, line: number): number {
    const { builder } = this;
    const key = /[\u0080-\uffff]/.test(name) ? this.composed(name) : name;
    const known = builder.keys.length;
    const v = builder.vertex(key);
    if (v < known) return v;
    if (key !== name) this.decomposed.set(key, name);
    this.characters += key.length;
    if (known >= LIMITS.vertices) {
      const limit = LIMITS.vertices.toLocaleString("en");
      throw this.reading.error(`the file has more than the limit of ${limit} vertices.`, { line });
    }
    if (this.characters > LIMITS.nameCharacters) {
      throw this.reading.error(`the names take more than the limit of ${mebibytes(LIMITS.nameCharacters)}.`, { line });
    }
    return v;
  }

  declare(name: string, line: number): void {
    this.declared.add(this.number(name, line));
  }

  /** Points out names that may be meant as one, or as none, then gives each its spelling back. */
  finish(): void {
    const { builder, reading, decomposed } = this;
    for (const key of builder.keys) {
      const twin = key.endsWith(".0") ? key.slice(0, -2) : key.trim();
      if (twin === key || !builder.has(twin)) continue;
      reading.note("twins", `Names are kept as typed, so ${quote(key)} and ${quote(twin)} are two vertices.`);
      break;
    }
    const blank = BLANK_NAMES.find((name) => builder.has(name));
    if (blank !== undefined) reading.note("blank", `${quote(blank)} was read as a name, not as a missing value.`);
    for (const [key, spelling] of decomposed) builder.keys[builder.vertex(key)] = spelling;
  }

  private composed(name: string): string {
    const key = name.normalize("NFC");
    if (this.builder.has(key) && (this.decomposed.get(key) ?? key) !== name) {
      this.decomposed.delete(key);
      this.reading.note("accents", `${quote(key)} has its accents encoded in two ways, which were read as one name.`);
    }
    return key;
  }
}
