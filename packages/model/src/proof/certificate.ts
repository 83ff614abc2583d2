/** A vertex and a closed range of time. A timeline misses it when the vertex is not active anywhere in that range. */
export type CertificateWindow = [vertex: string, start: number | string, end: number | string];

/** The claim that no cover misses more than `misses` of these windows. */
export interface CertificateRow {
  weight: number;
  misses: number;
  windows: CertificateWindow[];
}

/** The proof of a lower bound, as its JSON is stored. */
export interface Certificate {
  /** 1 bounds the total span with one interval a vertex. 2 bounds the cost of the problem that it names. */
  version: 1 | 2;
  /** Version 2 has both of these, and version 1 neither. `null` is no limit. */
  intervalsPerVertex?: number | null;
  /** Text holds what a number would round. */
  intervalCost?: number | string;
  lowerBound: number;
  /** The size of the input that it was written for. It only serves to explain a rejection. */
  input?: { vertices: number; interactions: number };
  rows: CertificateRow[];
}
