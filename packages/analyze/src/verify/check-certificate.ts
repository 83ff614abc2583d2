import type { CertificateVerdict } from "@tc/bound";
import type { SavedCertificate, SavedResult } from "@tc/io";
import type { TemporalGraph } from "@tc/model";
import type { CheckedResult } from "./check-result.js";

export interface CheckedCertificate {
  verdict: CertificateVerdict;
  faults: string[];
  /** The limit that it was checked for. */
  intervalsPerVertex: number;
  /** Its bound holds for the problem that the timeline was checked for. */
  boundsTimeline: boolean;
  /** Its bound holds for the problem that the result's own bound speaks of, which a flag may have narrowed or priced. */
  boundsClaims: boolean;
}

/** Checks a certificate against the result's own price and limit. */
export async function checkCertificate(
  graph: TemporalGraph,
  certificate: Pick<SavedCertificate, "version" | "intervalCost">,
  { claims }: SavedResult,
  result: CheckedResult,
): Promise<CheckedCertificate> {
  const { verifyCertificate } = await import("@tc/bound");
  const { intervalCost } = result.exact;
  const ownLimit = claims.intervalsPerVertex ?? result.intervalsPerVertex;
  // Beside several intervals, a true certificate of version 1 is no fault, though it proves nothing of them.
  const intervalsPerVertex = certificate.version === 1 && intervalCost === undefined ? 1 : ownLimit;
  const verdict = verifyCertificate(graph, certificate, { intervalsPerVertex, intervalCost });

  const lacksPrice = certificate.version === 2 && Number(certificate.intervalCost) > 0 && intervalCost === undefined;
  const remedy = lacksPrice ? " For a result that names no price, pass --interval-cost." : "";
  const boundsTimeline = verdict.valid && result.objective === "sum" && intervalsPerVertex >= result.intervalsPerVertex;
  return {
    verdict,
    faults: verdict.valid ? [] : [`The certificate is rejected. ${verdict.reason}${remedy}`],
    intervalsPerVertex,
    boundsTimeline,
    boundsClaims:
      boundsTimeline && intervalsPerVertex === ownLimit && (intervalCost ?? "0") === (claims.intervalCost ?? "0"),
  };
}
