/** A vertex and a closed range of time. A timeline misses it when the vertex is not active anywhere in that range. */
export type CertificateWindow = [vertex: string, start: number | string, end: number | string];

/** The claim that no cover misses more than `misses` of these windows. */
export interface CertificateRow {
  weight: number;
  misses: number;
  windows: CertificateWindow[];
}

/** The proof of a lower bound on the total span with one interval a vertex: version 1 of the JSON, as it is stored. */
export interface Certificate {
  version: 1;
  lowerBound: number;
  /** The size of the input that it was written for. It only serves to explain a rejection. */
  input?: { vertices: number; interactions: number };
  rows: CertificateRow[];
}
