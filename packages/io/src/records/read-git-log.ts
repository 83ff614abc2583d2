import type { ByteStream } from "../bytes/byte-stream.js";
import { decodeCell } from "../bytes/decode-cell.js";
import { forEachLineOfBytes } from "../bytes/lines.js";
import type { Intake } from "../collect/intake.js";
import { GIT_LOG } from "../exports/messages.js";
import { GIT_AUTHOR_LINE } from "../open/sniff-format.js";
import { RecordReader } from "./record-reader.js";

const HEADER = /^(Author|AuthorDate|Date|Merge|Commit|CommitDate|Notes):\s*(.*)$/;
/** What `--name-status`, `--raw` and `--numstat` put before a file. Of a file that was renamed, the new name counts. */
const BEFORE_FILE = /^(?:(?::\d{6} .* )?[ACDMRTUX]\d*|[\d-]+\t[\d-]+)\t(?:.*\t)?/;
const ESCAPES = new Map(Object.entries({ t: "\t", n: "\n", r: "\r" }));

/** Reads `git log --name-only`, in git's own layout or with a line of author and date, as a record for each commit. */
export async function readGitLog(stream: ByteStream, intake: Intake): Promise<void> {
  const records = new RecordReader(intake, GIT_LOG);
  let commit: { author: string; date: string; subject: string; files: string[] } | undefined;
  let [firstLine, isInHeader, isInPatch] = [0, false, false];
  const begin = (line: number, author = "", date = "", subject = ""): void => {
    if (commit !== undefined) records.add(commit, firstLine);
    commit = { author, date: inUsualOrder(date), subject, files: [] };
    [firstLine, isInHeader, isInPatch] = [line, author === "", false];
  };
  await forEachLineOfBytes(stream, intake.reading, (bytes, start, end, line) => {
    const text = decodeCell(bytes, start, end).trimEnd();
    const [, hashed, dated, subject, author = hashed, date = dated] = GIT_AUTHOR_LINE.exec(text) ?? [];
    if (/^commit [\da-f]{7,64}(?: |$)/.test(text)) begin(line);
    else if (author !== undefined && !(isInPatch && /^[-+ ]/.test(text))) begin(line, author, date, subject);
    else if (commit === undefined || text.trim() === "") isInHeader = false;
    else if (isInPatch || text.startsWith("diff --git ")) {
      isInPatch = true;
      const [, quote, path] = /^diff --git .* ("?)b\/(.*)/.exec(text) ?? [];
      if (path !== undefined) commit.files.push(fileIn(quote + path));
    } else if (text.startsWith(" ")) commit.subject ||= text.trim();
    else if (isInHeader || text === "Notes:") {
      const [, key, value] = HEADER.exec(text) ?? [];
      if (key === "Author") commit.author = value.replace(/\s*<[^<>]*>$/, "");
      else if (key === "Date" || key === "AuthorDate") commit.date = inUsualOrder(value);
    } else commit.files.push(fileIn(text));
  });
  begin(0);
  records.settle();
}

/** git's own dates have the year between the clock and its offset. */
function inUsualOrder(date: string): string {
  return date.replace(/ (\d{4}) ([+-]\d{4})$/, " $2 $1");
}

function fileIn(line: string): string {
  const path = line
    .replace(BEFORE_FILE, "")
    .replace(/\{[^{}]* => ([^{}]*)\}|^[^{}]* => /, "$1")
    .replace("//", "/");
  if (!/^".*"$/.test(path)) return path;
  // git quotes an unusual name, and spells its bytes in octal.
  return path.slice(1, -1).replace(/(?:\\[0-3][0-7]{2})+|\\(.)/g, (run, letter: string | undefined) => {
    const bytes = Uint8Array.from(run.split("\\").slice(1), (digits) => Number.parseInt(digits, 8));
    return letter === undefined ? decodeCell(bytes, 0, bytes.length) : (ESCAPES.get(letter) ?? letter);
  });
}
