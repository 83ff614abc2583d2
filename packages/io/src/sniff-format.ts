import type { ByteStream } from "./bytes/byte-stream.js";
import type { Reading } from "./reading.js";

const HEAD_BYTES = 1 << 16;
/** What may stand above JSON or XML that was copied from a page or a program. */
const LEAD_IN = /^(?:\s|(?:\/\/|```)[^\r\n]*)*/;
const XML = /^<(?:\?xml|!--|!DOCTYPE|(?:\w+:)?(?:gexf|graphml)[\s>])/;
const JSON_START = /^(?:\{\s*["'}/]|\[\s*(?:[[\]{"/]|-?[\d.]+\s*,)|[[{]\s*$)/;
const NETWORKX = /^(?:#[^\r\n]*[\r\n]+)*[^\r\n{]+[ \t,;]\{(?:'[^\r\n]*)?\}[ \t]*(?:[\r\n]|$)/;
const FOREIGN: readonly (readonly [RegExp, string])[] = [
  [/^<(?:!doctype\s+html|html)/i, "a web page. Download the data file itself"],
  [/^version https:\/\/git-lfs/, "a Git LFS pointer. Fetch the data with git lfs pull"],
  [/^(?:Creator [^\n]*\n\s*)?(?:Version [^\n]*\n\s*)?graph\s*\[/, "GML. Save it as GraphML, GEXF or CSV"],
  [
    /^(?:\[\(|\([^()\r\n]*\),?\s+\()(?:[^(),\r\n]+, ){2}[^()\r\n]+\)(?:[,\]]|\s*$|[\r\n])/,
    "a list of Python tuples. Write it with csv.writer or json.dump",
  ],
  [/^\*(?:vertices\s+\d|network\b)/i, "a Pajek file. Save it as GraphML, GEXF or CSV"],
  [/^(?:strict\s+)?(?:di)?graph\b[^\r\n,;\t]*\{/, "a Graphviz file. Save it as GraphML, GEXF or CSV"],
];

/** Tells the format from the first characters, since extensions are often wrong and standard input has none. */
export async function sniffFormat(
  stream: ByteStream,
  reading: Reading,
): Promise<"table" | "json" | "xml" | "networkx"> {
  if (reading.layout.storage !== undefined) return "table";
  const head = new TextDecoder().decode(await stream.peek(HEAD_BYTES)).replace(LEAD_IN, "");
  for (const [pattern, what] of FOREIGN) {
    if (pattern.test(head)) throw reading.error(`this is ${what}.`);
  }
  if (reading.options.delimiter !== undefined) return "table";
  if (XML.test(head)) return "xml";
  if (JSON_START.test(head)) return "json";
  return NETWORKX.test(head) && /^[^\s,;]+[ \t,;][^\s,;]+[ \t,;]\{/m.test(head) ? "networkx" : "table";
}
