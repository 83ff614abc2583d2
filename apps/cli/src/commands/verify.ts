import type { CertificateVerdict } from "@tc/bound";
import type { Score } from "@tc/generate";
import { describeReading, printable, type SavedCertificate, type SavedResult, type TimeStyle } from "@tc/io";
import { readCertificateFile } from "@tc/io/node";
import { spellTime, type TemporalGraph } from "@tc/model";
import { type CheckedCertificate, checkCertificate } from "../check-certificate.js";
import { type CheckedResult, checkResult } from "../check-result.js";
import { intervalCostOf } from "../interval-cost.js";
import { type ReadFlags, readLog, readResult } from "../read-log.js";
import { columns, note, print, printJson } from "../terminal.js";
import { takenAsGiven, unprovenClaims } from "../unchecked-claims.js";
import { gapText, intervalsText, spanText } from "../wording.js";

const FAULT_FOUND = 1;
const LISTED = 10;

interface Flags extends ReadFlags {
  certificate?: string;
  truth?: string;
  intervals?: number;
  intervalCost?: string;
  json?: boolean;
}

interface Findings extends CheckedResult {
  certificate?: CertificateVerdict;
  score?: Score;
  /** The names of the result's fields that are neither checked nor found false. */
  unchecked: string[];
  notes: string[];
}

export async function verifyCommand(file: string, resultFile: string, flags: Flags): Promise<void> {
  const { graph, report } = await readLog(file, flags, [resultFile, flags.certificate, flags.truth]);
  const intervalCost = flags.intervalCost === undefined ? undefined : intervalCostOf(flags.intervalCost, report);
  const saved = await readResult(resultFile, graph, flags);
  const certificate = flags.certificate === undefined ? undefined : await readCertificateFile(flags.certificate);
  // A table states no limit of its own, so it is held to its certificate's.
  const isLimitOpen = flags.intervals === undefined && saved.claims.intervalsPerVertex === undefined;
  const isPriced = (intervalCost ?? saved.claims.intervalCost ?? "0") !== "0";
  const limit = isLimitOpen && !isPriced ? limitOf(certificate) : flags.intervals;
  const result = checkResult(graph, saved, { intervalsPerVertex: limit, intervalCost });
  const proof = certificate && (await checkCertificate(graph, certificate, saved, result));

  const faults = [...result.faults, ...(proof?.faults ?? [])];
  const unproven = unprovenClaims(saved, result, proof);
  const given = takenAsGiven(saved);
  const findings: Findings = {
    ...{ ...result, valid: faults.length === 0, faults, certificate: proof?.verdict },
    unchecked: [...unproven.fields, ...given],
    notes: [...otherInput(graph, saved), ...(faults.length === 0 ? unproven.notes : [])],
  };
  if (report.isSplit && flags.split === undefined && (faults.length > 0 || otherInput(graph, saved).length > 0)) {
    findings.notes.push(
      "Cells that list several names were split. If the result took each as one name, pass --split none.",
    );
  }
  if (flags.truth !== undefined) {
    const { scoreTimeline } = await import("@tc/generate");
    const known = new Map([...saved.timeline].filter(([vertex]) => graph.indexOf(vertex) >= 0));
    findings.score = scoreTimeline(graph, known, (await readResult(flags.truth, graph, flags)).timeline);
  }

  if (!findings.valid) process.exitCode = FAULT_FOUND;
  note(describeReading(report));
  const uncovered = findings.uncovered.map(([u, v, time]) => [u, v, spellTime(time)]);
  await (flags.json
    ? printJson({ ...findings, uncovered, value: undefined })
    : print(describe(findings, proof, given, report)));
}

function limitOf(certificate: SavedCertificate | undefined): number | undefined {
  const limit = certificate?.version === 2 ? certificate.intervalsPerVertex : undefined;
  return typeof limit === "number" && Number.isSafeInteger(limit) && limit >= 1 ? limit : undefined;
}

/** No fault, since the timeline is checked against the log at hand. */
function otherInput({ order, size }: TemporalGraph, { claims }: SavedResult): string[] {
  const { vertices = order, interactions = size } = claims;
  if (vertices === order && interactions === size) return [];
  return [
    `The result is for an input with ${vertices} vertices and ${interactions} interactions; this one has ${order} ` +
      `and ${size}. Were the file and the reading options the same?`,
  ];
}

function describe(
  findings: Findings,
  proof: CheckedCertificate | undefined,
  given: string[],
  style: TimeStyle,
): string[] {
  const { exact, score, intervalsPerVertex } = findings;
  const rows = [
    ["Total span", spanText(exact.span, style)],
    ["Longest interval", spanText(exact.maxSpan, style)],
  ];
  if (exact.cost !== undefined && exact.intervalCost !== undefined) {
    rows.push(["Interval cost", spanText(exact.intervalCost, style)], ["Cost", spanText(exact.cost, style)]);
  }
  if (proof?.verdict.valid) {
    const bound = proof.verdict.exact.lowerBound;
    const value = exact.cost ?? exact.span;
    const gap =
      bound === value ? "so the timeline is optimal" : `a gap of ${gapText(1 - Number(bound) / Number(value))}`;
    rows.push(["Certified bound", spanText(bound, style) + (findings.valid && proof.boundsTimeline ? `, ${gap}` : "")]);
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

function describeFaults({ faults, uncovered, uncoveredCount }: Findings): string[] {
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
