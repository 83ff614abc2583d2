import type { ByteStream } from "../bytes/byte-stream.js";
import type { Reading } from "../reading/reading.js";

const HEAD_BYTES = 1 << 16;
/** What may stand above JSON or XML that was copied from a page or a program. */
const LEAD_IN = /^(?:\s|(?:\/\/|```)[^\r\n]*)*/;
const XML = /^<(?:\?xml|!--|!DOCTYPE|(?:\w+:)?(?:gexf|graphml)[\s>])/;
const JSON_START = /^(?:"\{\\"|\{\s*["'}/]|\[\s*(?:[[\]{"/]|-?[\d.]+\s*,)|[[{]\s*$)/;
const NETWORKX = /^(?:#[^\r\n]*[\r\n]+)*[^\r\n{]+[ \t,;]\{(?:'[^\r\n]*)?\}[ \t]*(?:[\r\n]|$)/;
const COMMENTS = /^(?:\s|[%#][^\r\n]*)*/;
/** What a Twitter archive puts before its JSON. */
export const ASSIGNMENT = /^\s*(?:window\.YTD|Grailbird\.data)\.[\w.]+\s*=/;
const HEADERS = String.raw`(?:[!-9;-~]+:.*\n(?:[ \t].*\n)*)`;
const MAIL = new RegExp(
  String.raw`^From(?: .*)?\n(?:>From .*\n)?[\w-]+:[ \t\r\n]|^(?=${HEADERS}*From: )(?=${HEADERS}*Date: )`,
);
const GIT_DATE = String.raw`\d{4}-\d\d-\d\d(?:[T ][\d:]{8} ?(?:Z|[+-][\d:]{4,5}))?|\d{9,10}|\w{3} \w{3} [\d :]{15,16} [+-]\d{4}`;
/** A line of `git log --format=%aN%x09%aI`, or with bars. After a hash there may be commas, and a subject at the end. */
export const GIT_AUTHOR_LINE = new RegExp(
  String.raw`^(?:[\da-f]{7,64}[\t|,](?!\d)([^\t|\n]+?)[\t|,](${GIT_DATE})(?:[\t|,](.*))?|([^\t|\n]+)[\t|](${GIT_DATE}))$`,
);
const GIT_COMMIT = /^commit [\da-f]{7,64}.*\n(?:Merge: .*\n)?Author: /;
const GIT_FILE = /^(?:[A-Z]\d*\t.+|[\d-]+\t[\d-]+\t.+|[^\t#|,]+)$/;
/** Merges have no files. */
const MOST_MERGES = 30;
const AS_GRAPH = "Save it as GraphML, GEXF or CSV";
/** A chat's line: a time, perhaps in brackets, then `ana:` or `<ana>`. */
const CHAT_LINE =
  /^\u200e?\[?\d[\d./:, \u202f-]{3,24}(?:[ap]\.?m\.?)?(?:\] | - | (?=<))(?:[^:\r\n,;\t]{1,60}:|<[^>\r\n]{1,40}>) /gim;
const FOREIGN: readonly (readonly [RegExp, string])[] = [
  [/^<(?:!doctype\s+html|html)/i, "a web page. Download the data file itself"],
  [/^version https:\/\/git-lfs/, "a Git LFS pointer. Fetch the data with git lfs pull"],
  [/^(?:Creator [^\n]*\n\s*)?(?:Version [^\n]*\n\s*)?graph\s*\[/, `GML. ${AS_GRAPH}`],
  [
    /^(?:\[\(|\([^()\r\n]*\),?\s+\()(?:[^(),\r\n]+, ){2}[^()\r\n]+\)(?:[,\]]|\s*$|[\r\n])/,
    "a list of Python tuples. Write it with csv.writer or json.dump",
  ],
  [/^\*(?:vertices\s+\d|network\b|(?:arcs|edges)\s*[\r\n])/i, `a Pajek file. ${AS_GRAPH}`],
  [/^(?:strict\s+)?(?:di)?graph\b[^\r\n,;\t]*\s*\{/, `a Graphviz file. ${AS_GRAPH}`],
  [/^DGS00\d/, `a GraphStream DGS file. ${AS_GRAPH}`],
  [/^(?:node|edge)def>/i, "a GDF file. Save its edges, the part from edgedef> on, as CSV"],
  [/^dl(?:[\s,]+n[rm]?\s*=|\s*[\r\n])/i, `a UCINET DL file. ${AS_GRAPH}`],
  [/^\*(?:node|tie) (?:data|properties)/i, `a NetDraw VNA file. ${AS_GRAPH}`],
  [/^\(tlp\s/, `a Tulip file. ${AS_GRAPH}`],
  [/^LEDA\.GRAPH/, `a LEDA file. ${AS_GRAPH}`],
  [
    /^(?:c(?: [^\r\n]*)?[\r\n]+)*p (?:edge|col|sp|max|min|tw) \d+ \d+/,
    `a DIMACS file, which has no times. ${AS_GRAPH}`,
  ],
  [/^@relation\s/i, "an ARFF file. Save it as CSV"],
  [
    /^(?:Node|Alpha)Id\s[^\r\n]*\b(?:StartTime|NodeShape|NodeSize)\b/i,
    `a SoNIA file. Save its arcs, the part from FromId on, as CSV`,
  ],
  [/^BEGIN:VCALENDAR/, "an iCalendar file. Export its attendees and times as CSV"],
];

/** Exports that the rules for columns would misread. `columns` still reads them. */
const UNREAD: readonly (readonly [RegExp, string])[] = [
  [
    /^Date (?:first seen|flow start) +Duration +Proto/,
    "nfdump's text, whose addresses have ports. Write it with nfdump -o csv",
  ],
  [/^\d+\t\d{14}\t\d{14}\t\d\t/, "GDELT's table of mentions, which names no actors. Read its export.CSV"],
  [/^\d{14}-T?\d+\t\d{14}\t\d\t/, "GDELT's knowledge graph. For the persons of each article, pass --columns 12,2"],
  [
    /^[^\n]{0,300}"timestamp_collected":[^\n]{0,99}"source_platform": ?"(?!twitter|x\.com|truth|gab|bsky|mastodon)/,
    "Zeeschuimer's capture of another platform than X. Name its author, its text and its time with --columns, and pass --extract",
  ],
];

export type Format = "table" | "json" | "xml" | "networkx" | "mail" | "git";

/** Tells the format from the first characters, since extensions are often wrong and standard input has none. */
export async function sniffFormat(stream: ByteStream, reading: Reading): Promise<Format> {
  if (reading.layout.storage !== undefined) return "table";
  const head = new TextDecoder().decode(await stream.peek(HEAD_BYTES)).replace(LEAD_IN, "");
  const body = head.replace(COMMENTS, "");
  for (const [pattern, what] of reading.options.columns === undefined ? [...FOREIGN, ...UNREAD] : FOREIGN) {
    if (pattern.test(body)) throw reading.error(`this is ${what}.`);
  }
  if (reading.options.delimiter !== undefined) return "table";
  const lines = head.replace(/(?<! ) *(?:\r\n?|\n)/g, "\n");
  if (MAIL.test(lines)) return "mail";
  const top = lines.split(/\n+/, MOST_MERGES);
  const firstFile = top.findIndex((line) => !GIT_AUTHOR_LINE.test(line));
  if (GIT_COMMIT.test(lines) || (firstFile > 0 && GIT_FILE.test(top[firstFile]))) return "git";
  const chatLines = reading.options.columns === undefined ? (head.match(CHAT_LINE)?.length ?? 0) : 0;
  if (/^\W{0,2}\d/.test(head) && chatLines > head.split("\n").length / 5) {
    const cause =
      "this is a chat export, a log of one party: each line names its author, and an interaction needs a second endpoint.";
    throw reading.error(`${cause} Save it as a table with a recipient, or with a text for --extract mentions.`);
  }
  if (XML.test(head)) return "xml";
  if (JSON_START.test(head) || ASSIGNMENT.test(head)) return "json";
  return NETWORKX.test(head) && /^[^\s,;]+[ \t,;][^\s,;]+[ \t,;]\{/m.test(head) ? "networkx" : "table";
}
