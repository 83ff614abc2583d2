import { type ResultVerdict, verifyResult } from "@tc/analyze";
import { describeReading, printable, type TimeStyle } from "@tc/io";
import { readCertificateFile } from "@tc/io/node";
import { spellTime } from "@tc/model";
import { describeGap } from "@tc/model/algorithm";
import { noteUnshown } from "../analysis-outputs.js";
import { type ReadFlags, readLog, readResult } from "../read-log.js";
import { columns, note, noteOne, print, printJson } from "../terminal.js";
import { intervalsText, spanText } from "../wording.js";

const FAULT_FOUND = 1;
const LISTED = 10;

interface Flags extends ReadFlags {
  certificate?: string;
  truth?: string;
  intervals?: number;
  intervalCost?: string;
  json?: boolean;
}

export async function verifyCommand(file: string, resultFile: string, flags: Flags): Promise<void> {
  const { certificate, truth, intervals, intervalCost, json, ...reading } = flags;
  noteUnshown(reading, []);
  const log = await readLog(file, reading, resultFile, certificate, truth);
  const verdict = await verifyResult(log, await readResult(resultFile, log), {
    ...{ intervals, intervalCost, onNote: noteOne },
    certificate: certificate === undefined ? undefined : await readCertificateFile(certificate),
    truth: truth === undefined ? undefined : await readResult(truth, log),
  });

  if (!verdict.valid) process.exitCode = FAULT_FOUND;
  note(describeReading(log.report));
  const uncovered = verdict.uncovered.map(([u, v, time]) => [u, v, spellTime(time)]);
  await (json
    ? printJson({ ...verdict, uncovered, provenGap: undefined, takenAsGiven: undefined })
    : print(describe(verdict, log.report)));
}

function describe(findings: ResultVerdict, style: TimeStyle): string[] {
  const { exact, certificate, provenGap, score, takenAsGiven: given, intervalsPerVertex } = findings;
  const rows = [
    ["Total span", spanText(exact.span, style)],
    ["Longest interval", spanText(exact.maxSpan, style)],
  ];
  if (exact.cost !== undefined && exact.intervalCost !== undefined) {
    rows.push(["Interval cost", spanText(exact.intervalCost, style)], ["Cost", spanText(exact.cost, style)]);
  }
  if (certificate?.valid) {
    const gap = provenGap === undefined ? "" : `, so the timeline is ${describeGap(provenGap)}`;
    rows.push(["Certified bound", spanText(certificate.exact.lowerBound, style) + gap]);
  }
  if (score !== undefined) {
    const { precision, recall, fMeasure } = score;
    rows.push(["Precision", precision.toFixed(4)], ["Recall", recall.toFixed(4)], ["F-measure", fMeasure.toFixed(4)]);
  }
  if (given.length > 0) rows.push(["Taken as given", shortList(given.map(printable), given.length).join(", ")]);
  const verdict = findings.valid
    ? [`Valid: every interaction is covered, with ${intervalsText(intervalsPerVertex)}.`]
    : describeFaults(findings);
  return [...verdict, "", ...columns(rows), ...(findings.notes.length > 0 ? ["", ...findings.notes] : [])];
}

function describeFaults({ faults, uncovered, uncoveredCount }: ResultVerdict): string[] {
  const lines = ["Not valid:", ...shortList(faults.map(printable), faults.length).map(indented)];
  if (uncoveredCount < 2) return lines;
  const interactions = uncovered.map(([u, v, time]) => printable(`${u}  ${v}  ${spellTime(time)}`));
  return [...lines, "Not covered:", ...shortList(interactions, uncoveredCount).map(indented)];
}

function shortList(items: readonly string[], total: number): string[] {
  const rest = total > LISTED ? [`and ${(total - LISTED).toLocaleString("en-US")} more`] : [];
  return [...items.slice(0, LISTED), ...rest];
}

function indented(line: string): string {
  return `  ${line}`;
}
