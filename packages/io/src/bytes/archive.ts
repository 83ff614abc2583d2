import { quote } from "@tc/model/internal";
import { LIMITS, mebibytes } from "../limits.js";
import type { Reading } from "../reading.js";

/** A file in a zip or a tar, or a sheet in a workbook. It may be opened more than once. */
export interface Member {
  readonly name: string;
  /** It opens as tab-separated UTF-8, with a row of text for each of the sheet's. */
  readonly isSheet?: boolean;
  /** It is read only when asked for by name. */
  readonly isHidden?: boolean;
  open(reading: Reading): AsyncIterable<Uint8Array>;
}

export interface Archive {
  readonly kind: "zip" | "tar" | "workbook";
  readonly members: readonly Member[];
}

/** Narrows an archive's data files down to those that hold what is wanted. */
export type Sieve = (members: readonly Member[]) => Promise<readonly Member[]>;

const SYSTEM_FILE = /(?:^|\/)(?:__MACOSX\/|\.|~\$|thumbs\.db$|desktop\.ini$)/i;
const NOTICE = /(?:^|\/)(?:read_?me[^/]*|(?:licen[cs]e|copying|citation|changelog|authors|notice)(?:\.(?:txt|cff))?)$/i;
const DOCUMENT = /\.(?:html?|md|rst|rtf|pdf|docx?|png|jpe?g|gif|svg|bib|py|ipynb|r|sh)$/i;
const LISTED = 20;

/** A path as its archive means it: `./data\a.csv` is `data/a.csv`. */
export function memberName(path: string): string {
  return path.replaceAll("\\", "/").replace(/^(?:\.?\/)+/, "");
}

/** What archives carry beside their data. */
export function isBystander(name: string): boolean {
  return SYSTEM_FILE.test(name) || NOTICE.test(name) || DOCUMENT.test(name);
}

/** The member that the option names, or the plain choice, which a note then names. */
export async function chooseMember(archive: Archive, reading: Reading, sieve?: Sieve): Promise<Member> {
  const { kind, members } = archive;
  const noun = kind === "workbook" ? "sheet" : "file";
  const data = members.length === 1 ? members : members.filter(({ isHidden }) => !isHidden);
  reading.layout.members = data.map(({ name }) => name);
  const listed = (some: readonly Member[]): string =>
    some
      .slice(0, LISTED)
      .map(({ name }) => quote(name))
      .join(", ") + (some.length > LISTED ? ", ..." : "");
  const refusal = (cause: string): Error => reading.error(cause, { option: "member" });

  if (reading.wantedMember !== undefined) {
    const named = takeNamed(members, reading);
    if (named.length === 1) return named[0];
    // The only file of a zip may be the workbook that has the sheet.
    if (data.length !== 1 || kind === "workbook" || named.length > 1) {
      const found = named.length > 1 ? `fits ${listed(named)}` : `names no ${noun} of the ${kind}`;
      throw refusal(`--member ${quote(reading.options.member)} ${found}. Its ${noun}s are ${listed(data)}.`);
    }
  }
  if (data.length === 0) {
    throw refusal(`the ${kind} holds no data ${noun}${members.length > 0 ? `, only ${listed(members)}` : ""}.`);
  }
  const fitting = data.length === 1 || sieve === undefined ? data : await sieve(data);
  if (fitting.length !== 1) {
    const all = [...fitting, ...data.filter((member) => !fitting.includes(member))];
    throw refusal(`the ${kind} holds ${data.length} ${noun}s (${listed(all)}). Pass --member with the one to read.`);
  }
  if (members.length > 1) {
    const others = data.filter((member) => member !== fitting[0]);
    const fix = others.length === 0 ? "" : ` Pass --member for another: ${listed(others)}.`;
    reading.note(`member of ${kind}`, `Of the ${noun}s in the ${kind}, ${quote(fitting[0].name)} was read.${fix}`);
  }
  return fitting[0];
}

/** A member answers to its path, then to its last name, in any case. `book.xlsx/Calls` goes on into the member. */
function takeNamed(members: readonly Member[], reading: Reading): Member[] {
  const wanted = memberName(reading.wantedMember ?? "");
  const lower = wanted.toLowerCase();
  const tests = [
    (name: string): boolean => name === wanted,
    (name: string): boolean => name.trim().toLowerCase() === lower,
    (name: string): boolean => name.toLowerCase().endsWith(`/${lower}`),
    (name: string): boolean => wanted.startsWith(`${name}/`),
  ];
  const named = tests.map((test) => members.filter(({ name }) => test(name))).find((some) => some.length > 0) ?? [];
  if (named.length === 1) {
    const { name } = named[0];
    reading.wantedMember = wanted.startsWith(`${name}/`) ? wanted.slice(name.length + 1) : undefined;
  }
  return named;
}

/** Holds a file whose list of contents comes last. `heldBefore` counts towards the limit. */
export async function hold(
  chunks: AsyncIterable<Uint8Array>,
  what: string,
  reading: Reading,
  heldBefore = 0,
): Promise<Blob> {
  const parts: Blob[] = [];
  let size = heldBefore;
  for await (const chunk of chunks) {
    size += chunk.length;
    requireHoldable(size, what, reading);
    parts.push(new Blob([chunk as Uint8Array<ArrayBuffer>]));
  }
  return new Blob(parts);
}

export function requireHoldable(size: number, what: string, reading: Reading): void {
  if (size <= LIMITS.heldBytes) return;
  throw reading.error(`the ${what} is larger than the limit of ${mebibytes(LIMITS.heldBytes)}. Unpack it first.`);
}

export function requireMemberCount(count: number, what: string, reading: Reading): void {
  if (count <= LIMITS.members) return;
  const limit = LIMITS.members.toLocaleString("en");
  throw reading.error(`the ${what} holds more than the limit of ${limit} entries. Unpack the one to read.`);
}
