import type { Certificate, CertificateVerdict } from "@tc/bound";
import type { Score } from "@tc/generate";
import { parseCertificate, type SavedCertificate, type SavedResult, type Source } from "@tc/io";
import type { TemporalGraph } from "@tc/model";
import type { Result } from "../algorithms/algorithm.js";
import type { Log, LogInput } from "../log.js";
import { knownOptions, LOG_OPTIONS, PROBLEM_OPTIONS } from "../option-names.js";
import type { LogOptions, ProblemOptions } from "../options.js";
import { logOf } from "../read-log.js";
import { contentsOf } from "../readers.js";
import { type ResultInput, savedResultOf } from "../saved-result.js";
import { checkCertificate } from "./check-certificate.js";
import { askedOf, type CheckedResult, checkResult } from "./check-result.js";
import { takenAsGiven, unprovenClaims } from "./unchecked-claims.js";

const SPLIT_CELLS = "Cells that list several names were split. If the result took each as one name, pass --split none.";

/** `intervals` narrows the result's own limit, and `intervalCost` is for a result that names no price. */
export interface VerifyResultOptions extends LogOptions, ProblemOptions {
  /** A proof of a lower bound, or its file's contents. By default the one that a solution carries. */
  certificate?: Certificate | SavedCertificate | Source;
  /** A timeline to score the result against. */
  truth?: ResultInput;
}

export interface ResultVerdict extends Omit<CheckedResult, "value"> {
  certificate?: CertificateVerdict;
  /** The gap that the certificate proves of a valid result, where it is for the same problem. 0 is optimal. */
  provenGap?: number;
  score?: Score;
  /** The names of the result's fields that are neither checked nor found false. */
  unchecked: string[];
  /** Those among them that nothing could check, such as `seed`. */
  takenAsGiven: string[];
  notes: string[];
}

/** Checks anyone's result, all that it claims, and its certificate, against the log, as `tcover verify` does. */
export async function verifyResult(
  input: LogInput,
  result: ResultInput,
  given: VerifyResultOptions = {},
): Promise<ResultVerdict> {
  const options = knownOptions(given, [...LOG_OPTIONS, ...PROBLEM_OPTIONS, "certificate", "truth"], "verifyResult");
  const log = await logOf(input, { records: (options.text ?? options.weight) !== undefined, ...options });
  const { graph } = log;
  const asked = askedOf(options, log);
  const saved = await savedResultOf(result, log, "result");
  const certificate = await certificateOf(options.certificate ?? (result as Result).certificate);
  // A table states no limit of its own, so it is held to its certificate's.
  const isPriced = (asked.intervalCost ?? saved.claims.intervalCost ?? "0") !== "0";
  if (!isPriced && saved.claims.intervalsPerVertex === undefined) asked.intervalsPerVertex ??= limitOf(certificate);
  const checked = checkResult(graph, saved, asked);
  const proof = certificate === undefined ? undefined : await checkCertificate(graph, certificate, saved, checked);

  const faults = [...checked.faults, ...(proof?.faults ?? [])];
  const valid = faults.length === 0;
  const unproven = unprovenClaims(saved, checked, proof);
  const doubts = otherInput(graph, saved);
  const isSplitSuspect = log.report?.isSplit && log.spelling.split === undefined && (!valid || doubts.length > 0);
  const { value: _, ...figures } = checked;
  const bound = valid && proof?.boundsTimeline ? proof.verdict.exact.lowerBound : undefined;
  return {
    ...{ ...figures, valid, faults, certificate: proof?.verdict },
    provenGap: bound === undefined ? undefined : gapBetween(bound, checked.exact.cost ?? checked.exact.span),
    unchecked: [...unproven.fields, ...takenAsGiven(saved)],
    takenAsGiven: takenAsGiven(saved),
    notes: [...doubts, ...(valid ? unproven.notes : []), ...(isSplitSuspect ? [SPLIT_CELLS] : [])],
    score: options.truth === undefined ? undefined : await scoreOf(log, saved, options.truth),
  };
}

/** Only an exact match is 0, also where doubles cannot tell the two apart. */
function gapBetween(bound: string, value: string): number {
  return bound === value ? 0 : Math.max(Number.MIN_VALUE, 1 - Number(bound) / Number(value));
}

async function certificateOf(
  given: VerifyResultOptions["certificate"],
): Promise<Certificate | SavedCertificate | undefined> {
  const contents = contentsOf(given);
  return contents === undefined ? (given as Certificate | undefined) : parseCertificate(contents);
}

async function scoreOf(log: Log, { timeline }: SavedResult, truth: ResultInput): Promise<Score> {
  const { scoreTimeline } = await import("@tc/generate");
  const known = new Map([...timeline].filter(([vertex]) => log.graph.indexOf(vertex) >= 0));
  return scoreTimeline(log.graph, known, (await savedResultOf(truth, log, "truth")).timeline);
}

function limitOf(certificate: Certificate | SavedCertificate | undefined): number | undefined {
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
