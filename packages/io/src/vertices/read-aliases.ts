import { quote } from "@tc/model/internal";
import type { Source } from "../bytes/byte-stream.js";
import { Reading } from "../reading/reading.js";
import { smallTable, type VertexTableOptions } from "./read-vertex-table.js";

const SPELLINGS = /^(?:alias(?:es)?|spelling|variant|old|from|raw|original|synonym)(?:[ _]?name)?$/i;

/** Reads a table of two columns, a spelling and the name that it stands for, for the option `aliases`. */
export async function readAliases(
  source: Source,
  options: Omit<VertexTableOptions, "graph"> = {},
): Promise<Map<string, string>> {
  const reading = new Reading({ ...options, name: options.name ?? "the table of aliases" });
  const { rows, hasHeader = options.header } = await smallTable(source, reading);
  const named = rows[0]?.findIndex((cell) => SPELLINGS.test(cell)) ?? -1;
  const isHeaded = hasHeader ?? named >= 0;
  const aliases = new Map<string, string>();
  for (const cells of rows.slice(isHeaded ? 1 : 0)) {
    const filled = cells.filter((cell) => cell !== "");
    if (filled.length !== 2) {
      throw reading.error(`the row ${quote(cells.join(", "))} must have two cells: a spelling, and its name.`);
    }
    const [spelling, name] = isHeaded && named === 1 && rows[0][0] !== "" ? filled.reverse() : filled;
    const earlier = aliases.get(spelling) ?? name;
    if (earlier !== name) {
      throw reading.error(`${quote(spelling)} stands for both ${quote(earlier)} and ${quote(name)}. Keep one row.`);
    }
    aliases.set(spelling, name);
  }
  if (aliases.size === 0) throw reading.error("the file has no rows of a spelling and its name.");
  return aliases;
}
