import { formatCount, quote } from "@tc/model/internal";
import type { Reading } from "../reading/reading.js";

/** A file in an archive or a folder, or a sheet in a workbook. It may be opened more than once. */
export interface Member {
  readonly name: string;
  /** It opens as tab-separated UTF-8, with a row of text for each of the sheet's. */
  readonly isSheet?: boolean;
  /** It is read only when asked for by name. */
  readonly isHidden?: boolean;
  open(reading: Reading): AsyncIterable<Uint8Array> | Blob;
}

export interface Archive {
  readonly kind: "zip" | "tar" | "workbook" | "folder" | "list";
  readonly members: readonly Member[];
}

/** Narrows an archive's data files down to those that hold what is wanted. */
export type Sieve = (members: readonly Member[]) => Promise<readonly Member[]>;

const SYSTEM_FILE = /(?:^|\/)(?:__MACOSX\/|\.|~\$|_SUCCESS$|thumbs\.db$|desktop\.ini$)/i;
const NOTICE = /(?:^|\/)(?:read_?me[^/]*|(?:licen[cs]e|copying|citation|changelog|authors|notice)(?:\.(?:txt|cff))?)$/i;
const DOCUMENT =
  /\.(?:html?|md|rst|rtf|pdf|docx?|png|jpe?g|gif|svg|webp|ico|mp[34]|mov|webm|ogg|tgs|css|woff2?|ttf|eot|bib|py|ipynb|r|sh)$/i;
const LISTED = 12;

/** A path as its archive means it: `./data\a.csv` is `data/a.csv`. */
export function memberName(path: string): string {
  return path.replaceAll("\\", "/").replace(/^(?:\.?\/)+/, "");
}

export function isSystemFile(name: string): boolean {
  return SYSTEM_FILE.test(name.replace(/^(?:.*\/)?\.\.?\//, ""));
}

export function listed(members: readonly Member[]): string {
  const names = members.slice(0, LISTED).map(({ name }) => quote(name));
  return names.join(", ") + (members.length > LISTED ? ` and ${formatCount(members.length - LISTED)} more` : "");
}

/** What archives carry beside their data. */
export function isBystander(name: string): boolean {
  return SYSTEM_FILE.test(name) || NOTICE.test(name) || DOCUMENT.test(name);
}

/** The members that the option names, or the plain choice. */
export async function chooseMember(
  { kind, members }: Archive,
  reading: Reading,
  sieve?: Sieve,
  isOneLog = (): boolean => false,
): Promise<readonly Member[]> {
  const noun = kind === "workbook" ? "sheet" : "file";
  let data = members.length === 1 ? members : members.filter(({ isHidden }) => !isHidden);
  reading.layout.members = data.map(({ name }) => name);
  const refusal = (cause: string): Error => reading.error(cause, { option: "member" });

  if (reading.wantedMember !== undefined) {
    const folder = `/${memberName(reading.wantedMember).replace(/\/$/, "")}/`;
    const named = takeNamed(members, reading);
    const inFolder = data.filter(({ name }) => `/${name}`.includes(folder));
    if (named.length === 1) return named;
    if (named.length === 0 && inFolder.length > 0) [data, reading.wantedMember] = [inFolder, undefined];
    // The only file of a zip may be the workbook that has the sheet.
    else if (data.length !== 1 || kind === "workbook" || named.length > 1) {
      const found = named.length > 1 ? `fits ${listed(named)}` : `names no ${noun} of the ${kind}`;
      throw refusal(`--member ${quote(reading.options.member)} ${found}. Its ${noun}s are ${listed(data)}.`);
    }
  }
  if (data.length === 0) {
    throw refusal(`the ${kind} holds no data ${noun}${members.length > 0 ? `, only ${listed(members)}` : ""}.`);
  }
  const fitting = data.length === 1 || sieve === undefined ? data : await sieve(data);
  if (fitting.length > 1 && isOneLog()) return fitting;
  if (fitting.length !== 1) {
    const all = listed([...new Set([...fitting, ...data])]);
    const which =
      kind === "workbook" ? "" : `, ${fitting.length === 0 ? "and none reads as a log" : "which are not of one kind"}`;
    throw refusal(`the ${kind} holds ${data.length} ${noun}s (${all})${which}. Pass --member with the one to read.`);
  }
  return fitting;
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
