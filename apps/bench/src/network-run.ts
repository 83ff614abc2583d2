import { existsSync } from "node:fs";
import { type CertificateVerdict, verifyCertificate } from "@tc/bound";
import { readCertificateFile } from "@tc/io/node";
import { SolverError } from "@tc/model";
import type { RunOptions } from "@tc/registry";
import { number } from "./format.js";
import { excess } from "./measure.js";
import { graphOf, type Network, type Reference } from "./networks.js";
import { type Measured, solveAndInspect } from "./solve-afresh.js";

export interface NetworkRun extends Measured {
  /** The value above the best known for the same problem. */
  aboveBest?: number;
  /** Where a certificate was asked for: what the checker, in this process, made of it. */
  verdict?: CertificateVerdict;
  certifiedGap?: number;
  /** On figures that beat a reference, or that cannot be true if the reference is. */
  remarks: string[];
}

/** Suites that ask for the same run share it. */
const runs = new Map<string, NetworkRun>();

export async function runOn(network: Network, algorithm: string, options: RunOptions): Promise<NetworkRun> {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const key = JSON.stringify([network.name, algorithm, given.sort()]);
  const run =
    runs.get(key) ??
    (await solveAndInspect(network.log, algorithm, options, async (measured, { certificate }) => {
      const verdict = options.certificate ? await check(network, measured, certificate) : undefined;
      return judged(network, measured, verdict);
    }));
  runs.set(key, run);
  return run;
}

/** The default pipeline under a limit, with its certificate. One interval at no cost is what it does unasked. */
export function certifiedRunOn(network: Network, options: RunOptions): Promise<NetworkRun> {
  const intervalsPerVertex = options.intervalsPerVertex === 1 ? undefined : options.intervalsPerVertex;
  return runOn(network, "auto", { ...options, intervalsPerVertex, certificate: true });
}

/** The price of networks.tsv, or else the automatic one. */
export function priceOf({ known }: Network): number | "auto" {
  return known.interval_cost ?? "auto";
}

async function check(
  { log }: Network,
  { options, exact, algorithm }: Measured,
  path: string,
): Promise<CertificateVerdict> {
  if (!existsSync(path)) throw new SolverError(`${algorithm} gave no certificate.`);
  const problem = { intervalsPerVertex: options.intervalsPerVertex, intervalCost: exact.intervalCost };
  return verifyCertificate(await graphOf(log), await readCertificateFile(path), problem);
}

function judged(network: Network, measured: Measured, verdict: CertificateVerdict | undefined): NetworkRun {
  const { value, lowerBound, algorithm } = measured;
  const [bestName, boundName] = referencesFor(network, measured);
  const remarks: string[] = [];
  const compare = (name: Reference | undefined, ours: number, sign: number, what: string): void => {
    const theirs = name && network.known[name];
    if (theirs === undefined || sign * (ours - theirs) <= 0) return;
    remarks.push(`${algorithm} ${what} ${name}: ${number(ours)} against ${number(theirs)}.`);
  };
  compare(bestName, value, -1, "beats");
  compare(boundName, lowerBound, 1, "beats");
  compare(boundName, value, -1, "has a cover that **contradicts**");
  compare(bestName, lowerBound, 1, "has a bound that **contradicts**");
  if (verdict?.valid === false) remarks.push(`the certificate is **rejected**. ${verdict.reason}`);
  else if (verdict !== undefined && lowerBound > verdict.lowerBound) {
    remarks.push(`beyond the certificate, ${algorithm} proved ${number(lowerBound)}.`);
  }
  const best = bestName && network.known[bestName];
  return {
    ...measured,
    aboveBest: best === undefined ? undefined : excess(value, best),
    verdict,
    certifiedGap: verdict && (value === 0 ? 0 : 1 - verdict.lowerBound / value),
    remarks,
  };
}

/** The columns of networks.tsv that hold the best cover and the best bound for a run's problem. */
function referencesFor({ known }: Network, { objective, intervalCost, options }: Measured): [Reference?, Reference?] {
  const { intervalsPerVertex: k } = options;
  if (objective !== "sum") return [];
  if (intervalCost !== undefined) {
    return intervalCost === known.interval_cost && k === undefined ? ["priced_best", "priced_bound"] : [];
  }
  if (k === 4) return ["k4_best_span", "k4_best_bound"];
  return (k ?? 1) === 1 ? ["best_span", "best_bound"] : [];
}
