import type { CertificateVerdict } from "@tc/bound";
import type { Score } from "@tc/generate";
import { describeReading, printable, type SavedResult, type TimeStyle } from "@tc/io";
import { readCertificateFile, readResultFile } from "@tc/io/node";
import { spellTime, type TemporalGraph } from "@tc/model";
import { type CheckedResult, checkResult, compareClaim } from "../check-result.js";
import { type ReadFlags, readLog } from "../read-log.js";
import { columns, note, print, printJson } from "../terminal.js";
import { gapText, intervalsText, spanText } from "../wording.js";

const FAULT_FOUND = 1;
const LISTED = 10;

interface Flags extends ReadFlags {
  certificate?: string;
  truth?: string;
  intervals?: number;
  json?: boolean;
}

interface Findings extends CheckedResult {
  certificate?: CertificateVerdict;
  score?: Score;
  notes: string[];
}

export async function verifyCommand(file: string, resultFile: string, flags: Flags): Promise<void> {
  const { graph, report } = await readLog(file, flags, [resultFile, flags.certificate, flags.truth]);
  const readResult = (path: string): Promise<SavedResult> =>
    readResultFile(path, { graph, timeZone: flags.timeZone, dateOrder: flags.dateOrder });
  const saved = await readResult(resultFile);
  const findings: Findings = { ...checkResult(graph, saved, flags.intervals), notes: [] };

  if (flags.certificate !== undefined) {
    const { verifyCertificate } = await import("@tc/bound");
    findings.certificate = verifyCertificate(graph, await readCertificateFile(flags.certificate));
    if (!findings.certificate.valid)
      findings.faults.push(`The certificate is rejected. ${findings.certificate.reason}`);
    findings.valid &&= findings.certificate.valid;
  }
  if (flags.truth !== undefined) {
    const { scoreTimeline } = await import("@tc/generate");
    const known = new Map([...saved.timeline].filter(([vertex]) => graph.indexOf(vertex) >= 0));
    findings.score = scoreTimeline(graph, known, (await readResult(flags.truth)).timeline);
  }
  findings.notes = caveats(graph, saved, findings);

  if (!findings.valid) process.exitCode = FAULT_FOUND;
  note(describeReading(report));
  const uncovered = findings.uncovered.map(([u, v, time]) => [u, v, spellTime(time)]);
  await (flags.json ? printJson({ ...findings, uncovered }) : print(describe(findings, report)));
}

/** What is no fault, but is not as the reader might assume. */
function caveats({ order, size }: TemporalGraph, { claims }: SavedResult, findings: Findings): string[] {
  const notes: string[] = [];
  const { vertices = order, interactions = size, lowerBound = "0" } = claims;
  if (vertices !== order || interactions !== size) {
    notes.push(
      `The result is for an input with ${vertices} vertices and ${interactions} interactions; this one has ${order} ` +
        `and ${size}. Were the file and the reading options the same?`,
    );
  }
  const { certificate } = findings;
  if (!findings.valid) return notes;
  if (certificate !== undefined && !isCertifiable(findings)) {
    notes.push("The certificate bounds the total span with one interval a vertex, which is not this result's problem.");
  } else if (compareClaim(lowerBound, certificate?.exact.lowerBound ?? "0") > 0) {
    const why = certificate
      ? "it is above the certificate's, as when branching proved more"
      : "no certificate was given";
    notes.push(`The result's lower bound, ${lowerBound}, is not checked: ${why}.`);
  }
  return notes;
}

function isCertifiable({ objective, intervalsPerVertex }: CheckedResult): boolean {
  return objective === "sum" && intervalsPerVertex === 1;
}

function describe(findings: Findings, style: TimeStyle): string[] {
  const { exact, certificate, score, intervalsPerVertex } = findings;
  const rows = [
    ["Total span", spanText(exact.span, style)],
    ["Longest interval", spanText(exact.maxSpan, style)],
  ];
  if (certificate?.valid) {
    const isOptimal = certificate.exact.lowerBound === exact.span;
    const gap = isOptimal
      ? "so the timeline is optimal"
      : `a gap of ${gapText(1 - certificate.lowerBound / findings.span)}`;
    const meaning = findings.valid && isCertifiable(findings) ? `, ${gap}` : "";
    rows.push(["Certified bound", spanText(certificate.exact.lowerBound, style) + meaning]);
  }
  if (score !== undefined) {
    const { precision, recall, fMeasure } = score;
    rows.push(["Precision", precision.toFixed(4)], ["Recall", recall.toFixed(4)], ["F-measure", fMeasure.toFixed(4)]);
  }
  const verdict = findings.valid
    ? [`Valid: every interaction is covered, with ${intervalsText(intervalsPerVertex)}.`]
    : describeFaults(findings);
  return [...verdict, "", ...columns(rows), ...(findings.notes.length > 0 ? ["", ...findings.notes] : [])];
}

function describeFaults({ faults, uncovered, uncoveredCount }: Findings): string[] {
  const lines = ["Not valid:", ...shortList(faults.map(printable), faults.length)];
  if (uncoveredCount < 2) return lines;
  const interactions = uncovered.map(([u, v, time]) => printable(`${u}  ${v}  ${spellTime(time)}`));
  return [...lines, "Not covered:", ...shortList(interactions, uncoveredCount)];
}

function shortList(items: readonly string[], total: number): string[] {
  const rest = total > LISTED ? [`and ${(total - LISTED).toLocaleString("en-US")} more`] : [];
  return [...items.slice(0, LISTED), ...rest].map((item) => `  ${item}`);
}
