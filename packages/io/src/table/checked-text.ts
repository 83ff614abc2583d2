import { quote } from "@tc/model/internal";
import { decodeUtf8, looksWestern } from "../bytes/decode-cell.js";
import type { Reading } from "../reading/reading.js";
import type { RowScanner } from "./row-scanner.js";

/** The text of a cell that holds names. Where it is not UTF-8, it is Windows-1252 with a note, or refused. */
export function checkedText(row: RowScanner, start: number, end: number, reading: Reading): string {
  const text = row.textBetween(start, end);
  if (!/[\u0080-\uffff]/.test(text) || decodeUtf8(row.bytes, start, end) !== undefined) return text;
  if (reading.options.encoding !== undefined || !looksWestern(row.bytes.subarray(start, end))) {
    const cause = `${quote(text)} is not UTF-8. Name the file's encoding, as in --encoding windows-1252 or gbk.`;
    throw reading.error(cause, { line: row.line, option: "encoding" });
  }
  reading.layout.encoding = "windows-1252";
  const sentence = `Names that are not UTF-8 were read as Windows-1252, such as ${quote(text)} on line ${row.line}.`;
  reading.note("encoding", `${sentence} Pass --encoding if that looks wrong.`);
  return text;
}
