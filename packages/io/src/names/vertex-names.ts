import { type GraphBuilder, quote } from "@tc/model/internal";
import { LIMITS } from "../reading/limits.js";
import type { Reading } from "../reading/reading.js";
import { Aliases } from "./aliases.js";
import { infoAmong, type VertexInfo } from "./vertex-info.js";

/** Put before the names of targets where they are numbered apart from sources. */
export const TARGET_PREFIX = "target:";

const NAMES_COMPARED = 50_000;
/** From this length, an engine may keep a piece of a string as a view of the whole. */
const SLICED_FROM = 13;
const BLANK_NAMES = ["NA", "NaN", "nan", "N/A", "#N/A", "null", "NULL", "None", "\\N"];
const ROUNDED = /^\d(?:[.,]\d{1,17})?E\+(?:1[1-9]|[2-9]\d)$/i;

/** Numbers the vertices. Names stay as typed, except that two encodings of the same accent are one name. */
export class VertexNames {
  /** Vertices that the file lists on their own. */
  readonly declared = new Set<number>();
  /** The labels and groups that the file gives. */
  readonly infos = new Map<string, VertexInfo>();
  /** The first spelling of each name that was not in Unicode's composed form, by that form. */
  private readonly decomposed = new Map<string, string>();
  private characters = 0;
  private readonly aliases: Aliases | undefined;

  constructor(
    private readonly reading: Reading,
    private readonly builder: GraphBuilder,
  ) {
    this.aliases = reading.options.aliases && new Aliases(reading.options.aliases, reading);
  }

  /** The name that a spelling stands for. */
  resolve(spelling: string): string {
    return this.aliases?.nameOf(spelling) ?? spelling;
  }

  number(name: string, line: number): number {
    const { builder } = this;
    const key = /[\u0080-\uffff]/.test(name) ? this.composed(name) : name;
    const known = builder.keys.length;
    // A copy, so that the name does not hold on to the block of the file that it was cut from.
    const v = builder.vertex(key.length < SLICED_FROM || builder.has(key) ? key : ` ${key}`.slice(1));
    if (v < known) return v;
    if (key !== name) this.decomposed.set(key, name);
    this.characters += key.length;
    this.reading.limitCount(known + 1, LIMITS.vertices, "vertices", line);
    this.reading.limitBytes(this.characters, LIMITS.nameCharacters, "the names take more", line);
    return v;
  }

  declare(name: string, line: number): void {
    this.declared.add(this.number(this.resolve(name), line));
  }

  /** Keeps the label and the group among a node's attributes. */
  describe(name: string | undefined, attributes: Iterable<readonly [string, unknown]>): void {
    if (name === undefined || this.infos.has(name)) return;
    const info = infoAmong(name, attributes);
    if (info.label !== undefined || info.group !== undefined) this.infos.set(name, info);
  }

  /** Points out names that may be meant as one, or as none, then gives each its spelling back. */
  finish(): void {
    const { builder, reading, decomposed } = this;
    this.aliases?.finish();
    for (const [spelling, info] of this.aliases ? [...this.infos] : []) {
      if (!this.infos.has(this.resolve(spelling))) this.infos.set(this.resolve(spelling), info);
    }
    const noteRounded = (id: string): void =>
      reading.note(
        "rounded ids",
        `Ids such as ${quote(id)} seem to have been rounded by a spreadsheet or a data frame, so different vertices may have merged. Export them as text.`,
      );
    const long = builder.keys.slice(0, NAMES_COMPARED).filter((key) => /^\d{18,20}$/.test(key));
    if (long.length >= 3 && long.every((key) => /^\d{15}0+$/.test(key))) noteRounded(long[0]);
    const plainNames = new Map<string, string>();
    for (const key of builder.keys.slice(0, NAMES_COMPARED)) {
      if (/^[1-9]\d*$/.test(key)) continue;
      const isList = /[,;|]/.test(key) && key.split(/[,;|]/, 20).every((piece) => builder.has(piece.trim()));
      if (isList && reading.options.split === undefined) noteUnsplit(key, reading);
      if (ROUNDED.test(key)) noteRounded(key);
      const plain = key
        .normalize("NFKC")
        .trim()
        .toLowerCase()
        .replace(/\.0?$|^0+(?=\d+$)/, "");
      if (plain === key) continue;
      const twin = builder.has(plain) ? plain : plainNames.get(plain);
      if (twin === undefined) plainNames.set(plain, key);
      else reading.note("twins", `Names are kept as typed, so ${quote(key)} and ${quote(twin)} are two vertices.`);
    }
    const blank = BLANK_NAMES.find((name) => builder.has(name));
    if (blank !== undefined)
      reading.note("blank", `${quote(blank)} was read as a name. Pass --missing ${blank} if it stands for none.`);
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

export function noteUnsplit(name: string, reading: Reading): void {
  const separator = /[;|]/.exec(name)?.[0] ?? ",";
  reading.note("unsplit", `${quote(name)} was read as one name. Pass --split "${separator}" if it lists several.`);
}
