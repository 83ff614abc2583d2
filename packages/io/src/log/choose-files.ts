import { TcoverError } from "@tc/model";
import { counted } from "@tc/model/internal";
import { type Archive, chooseMember, isSystemFile, listed, type Member } from "../bytes/archive.js";
import { Collector } from "../collect/collector.js";
import { Intake } from "../collect/intake.js";
import type { PostExport, RowExport } from "../exports/declaration.js";
import { POST_EXPORTS } from "../exports/recognise.js";
import { ROW_EXPORTS } from "../exports/rows.js";
import { Reading } from "../reading/reading.js";
import { cellKind } from "../time/cell-kind.js";
import { TimeReader } from "../time/time-reader.js";
import { unixUnitOf } from "../time/units.js";
import { isVertexFile } from "../vertices/read-vertex-table.js";

/** What an archive, a folder or a list of files holds. */
export interface Choice {
  /** In the order in which their records are numbered. */
  readonly log: readonly Member[];
  /** The files that name an export's people. */
  readonly cast: readonly Member[];
}

/** Reads a file into an intake, as far as that lets it. */
export type Trial = (file: Member, intake: Intake) => Promise<unknown>;

/** Files of one export, or tables with the same columns. */
interface Group {
  readonly files: Member[];
  readonly known?: PostExport | RowExport;
}

const EDGE_FILE = /(?:^|[/\W_])(?:edges?|edgelist|links)(?:[\W_][^/]*)?$|(?:^|\/)out\.[^/]*$/i;
/** With more kinds of table than this, there is no plain choice. */
const MAX_TRIED = 30;
/** How much of a file shows its kind, and how much whether it is a log. */
const [GLANCE_BYTES, TRIAL_BYTES] = [1 << 15, 1 << 18];
const [NO_ROWS, NO_LOG, MAYBE_PROSE, LOG] = [0, 1, 2, 3];

/** Finds the files that make one log, and names the others in a note. */
export async function chooseFiles(archive: Archive, reading: Reading, read: Trial): Promise<Choice> {
  const { kind, members } = archive;
  let found: Group[] = [];
  const sieve = async (data: readonly Member[]): Promise<readonly Member[]> => {
    found = reading.isTrial ? [] : await logsAmong(data, archive, reading, read);
    return found.flatMap(({ files }) => files);
  };
  const isOneLog = (): boolean => kind === "list" || (kind !== "workbook" && found.length === 1);
  const chosen = new Set(await chooseMember(archive, reading, sieve, isOneLog));
  const log = members.filter((file) => chosen.has(file));
  if (kind !== "list") log.sort(inNaturalOrder);
  const known = found[0]?.known ?? (members.length > 1 ? (await glance(log[0], reading, read)).known : undefined);
  const cast = known !== undefined && "cast" in known ? castOf(known, log, members, reading) : [];
  if (log.length > 1) reading.layout.files = [...(reading.layout.files ?? []), ...log.map(({ name }) => name)];
  if (members.length > 1) reading.note(`files of ${kind}`, describeChoice(archive, { log, cast }));
  return { log, cast };
}

/** Of several exports in one folder, each has its own file of people, beside or above its posts. */
function castOf({ cast }: PostExport, log: readonly Member[], members: readonly Member[], reading: Reading): Member[] {
  const all = members.filter(({ name }) => cast?.file.test(name));
  const own = all.filter(({ name }) => log.some((file) => file.name.startsWith(name.replace(/[^/]*$/, ""))));
  if (own.length < 2 || cast?.needed === undefined) return own.length > 0 ? own : all;
  const cause = `these are the archives of several owners (${listed(own)}). Pass --member with the folder of one.`;
  throw reading.error(cause, { option: "member" });
}

function describeChoice({ kind, members }: Archive, { log, cast }: Choice): string {
  const used = new Set([...log, ...cast]);
  const others = members.filter((file) => !used.has(file) && !isSystemFile(file.name));
  const order = kind === "list" ? "in the order given" : "in the order of their names";
  const sentences = [
    log.length === 1
      ? `Of the ${kind === "workbook" ? "sheets" : "files"} in the ${kind}, ${listed(log)} was read.`
      : `${counted(log.length, "file")} were read as the parts of one log, ${order}: ${listed(log)}.`,
    cast.length > 0 && `People are named as in ${listed(cast)}.`,
    others.length > 0 && `Not part of the log: ${listed(others)}. Pass --member to read one of those.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

/** The groups that read best as a log. A table that is named as the edges is never passed over. */
async function logsAmong(data: readonly Member[], { kind }: Archive, reading: Reading, read: Trial): Promise<Group[]> {
  const named = kind === "list" ? undefined : await namedFiles(data, reading, read);
  if (named !== undefined) return [named];
  const candidates = data.filter((file) => !isVertexFile(file) || EDGE_FILE.test(file.name));
  if (candidates.length === 1) return [{ files: candidates }];
  const groups = new Map<string, Group>();
  const unreadable: Member[] = [];
  for (const file of candidates) {
    const { key, known, isFaulty } = await glance(file, reading, read);
    const shape = kind === "workbook" ? file.name : key;
    if (isFaulty) unreadable.push(file);
    else if (shape !== undefined) groups.get(shape)?.files.push(file) ?? groups.set(shape, { files: [file], known });
  }
  const all = [...groups.values()];
  const exports = all.filter(({ known }) => known !== undefined);
  const tables = all.filter(({ known }) => known === undefined);
  const isExport = exports.length > 0 && kind !== "list";
  const best = isExport ? exports : [...exports, ...(await bestTables(tables, exports.length > 0, reading, read))];
  // A part that cannot be read must stop the reading, and is known by its name.
  for (const { files } of best) {
    const patterns = new Set(files.map(patternOf));
    files.push(...unreadable.filter((file) => patterns.has(patternOf(file))));
  }
  return best;
}

/** An export that names its files is known by the first of them. The others need no look, and may be thousands. */
async function namedFiles(data: readonly Member[], reading: Reading, read: Trial): Promise<Group | undefined> {
  for (const known of [...POST_EXPORTS, ...ROW_EXPORTS]) {
    const files = data.filter(({ name }) => known.files?.test(name));
    for (const file of files.slice(0, MAX_TRIED)) {
      const seen = await glance(file, reading, read);
      if (seen.known === known) return { files, known };
      if (seen.key !== undefined) break;
    }
  }
  return undefined;
}

async function bestTables(
  groups: readonly Group[],
  needsLog: boolean,
  reading: Reading,
  read: Trial,
): Promise<Group[]> {
  if (groups.length > MAX_TRIED) return [...groups];
  const graded: { files: Member[]; grade: number; columns: string }[] = [];
  for (const { files } of groups) {
    let [grade, columns] = [NO_ROWS, ""];
    for (const file of files.slice(0, MAX_TRIED)) {
      const trial = await tried(file, reading, read, TRIAL_BYTES);
      const { format, storage, chosen, columns: names } = trial.layout;
      const used = chosen ? [chosen.source, chosen.target, ...chosen.time].map((column) => names[column - 1]) : [""];
      grade = Math.max(grade, gradeOf(trial));
      if (grade === LOG && !used.includes("") && storage !== "xlsx") columns = JSON.stringify([format, storage, used]);
      if (grade === LOG) break;
    }
    // Tables that differ only in columns that are not read are alike.
    const twin = graded.find((other) => columns !== "" && other.columns === columns);
    twin?.files.push(...files) ?? graded.push({ files, grade, columns });
  }
  const top = Math.max(needsLog ? LOG : NO_LOG, ...graded.map(({ grade }) => grade));
  const named = graded.filter(({ files }) => files.some(({ name }) => EDGE_FILE.test(name)));
  return graded.filter((group) => group.grade === top || (named.length === 1 && group === named[0]));
}

/** A line or two of prose may pass for a log, if it ends in a number. */
function gradeOf({ layout: { chosen, preview, delimiter }, counts }: Reading): number {
  if (preview.length === 0 || chosen === undefined) return preview.length === 0 ? NO_ROWS : NO_LOG;
  const isThin = preview.length < 3 || 2 * counts.invalid > counts.rows;
  return delimiter === "blanks" && chosen.by !== "names" && isThin ? MAYBE_PROSE : LOG;
}

/** The export that a file is part of, and a key that like files share. An empty file has no key. */
async function glance(
  file: Member,
  reading: Reading,
  read: Trial,
): Promise<{ key?: string; known?: Group["known"]; isFaulty?: boolean }> {
  let seen: { key: string; known: Group["known"] } | undefined;
  const trial = await tried(file, reading, read, GLANCE_BYTES, ({ layout }, known) => {
    const { format, storage, delimiter, columns, preview } = layout;
    // With no header, tables are alike if the same columns hold dates.
    const isDated = (_: string, i: number): boolean => preview.some((cells) => isMoment(cells[i] ?? ""));
    const names = columns.some(Boolean)
      ? columns.toSorted()
      : [delimiter, EDGE_FILE.test(file.name), columns.map(isDated)];
    seen = { key: known?.name ?? JSON.stringify([format, storage, names]), known };
  });
  return seen ?? { isFaulty: trial.failure !== undefined && !trial.failure.message.endsWith("is empty.") };
}

/** Reads until the columns are chosen, or cannot be; with `onLayout`, only until they are known. */
async function tried(
  file: Member,
  { options }: Reading,
  read: Trial,
  previewBytes: number,
  onLayout?: (trial: Reading, known: Group["known"]) => void,
): Promise<Reading & { failure?: Error }> {
  const stop = new TcoverError("The trial is over.");
  const onProgress = (): void => {
    if (trial.layout.chosen !== undefined) throw stop;
  };
  const trial = new Reading({ ...options, member: undefined, records: false, skipInvalid: true, onProgress });
  [trial.previewBytes, trial.isTrial] = [previewBytes, true];
  trial.onLayout = (known): void => {
    onLayout?.(trial, known as Group["known"]);
    if (onLayout !== undefined) throw stop;
  };
  try {
    await read(file, new Intake(trial, new Collector(trial, new TimeReader(trial, undefined))));
  } catch (error) {
    if (!(error instanceof TcoverError)) throw error;
    if (error !== stop) return Object.assign(trial, { failure: error });
  }
  return trial;
}

function isMoment(cell: string): boolean {
  return cellKind(cell) === "date" || unixUnitOf(Number(cell)) !== undefined;
}

/** A file's name without its folder and its numbers. */
function patternOf({ name }: Member): string {
  return name.replace(/^.*\/|\d+/g, "");
}

const COLLATOR = new Intl.Collator("en", { numeric: true });

/** `part2` before `part10`, and `tweets.js` before `tweets-part1.js`. */
export function inNaturalOrder(a: { name: string }, b: { name: string }): number {
  const [x, y] = [a, b].map(({ name }) => name.replace(/(?:\.[a-z]+)+$/i, ""));
  return COLLATOR.compare(x, y) || (a.name < b.name ? -1 : 1);
}
