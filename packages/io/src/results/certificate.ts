import type { Source } from "../bytes/byte-stream.js";
import { isFields } from "../bytes/parse-json.js";
import type { ReadOptions } from "../reading/options.js";
import { Reading } from "../reading/reading.js";
import { inChunks, jsonWithList } from "./chunks.js";
import { parseVersioned, readWhole } from "./read-whole.js";

/** A certificate as it is stored. Text holds a date, or a number that a double would round. */
export interface SavedCertificate {
  version: 1 | 2;
  /** These two name the problem of version 2. `null` is no limit. */
  intervalsPerVertex?: number | null;
  intervalCost?: number | string;
  lowerBound: number | string;
  rows: {
    weight: number | string;
    misses: number;
    windows: [vertex: string, start: number | string, end: number | string][];
  }[];
}

/** A certificate as JSON, with one row on each line. */
export function certificateJson(certificate: { readonly rows: Iterable<unknown> }): Iterable<string> {
  const { rows, ...head } = certificate;
  return inChunks(jsonWithList(head, "rows", rows));
}

/** Reads a certificate and checks its shape. Whether it is true is for `verifyCertificate` to say. */
export async function parseCertificate(
  source: Source,
  options: Pick<ReadOptions, "name"> = {},
): Promise<SavedCertificate> {
  const reading = new Reading({ name: options.name ?? "certificate" });
  const value = parseVersioned(await readWhole(source, reading), "certificate", reading);
  if (!Array.isArray(value.rows) || !isScalar(value.lowerBound) || value.version === undefined) {
    throw reading.error('this is not a certificate, which has "version", "lowerBound" and a list of "rows".');
  }
  const isLimit = value.intervalsPerVertex === null || typeof value.intervalsPerVertex === "number";
  if (value.version === 2 && !(isLimit && isScalar(value.intervalCost))) {
    throw reading.error('a version-2 certificate needs "intervalCost", and "intervalsPerVertex" as a number or null.');
  }
  const isWindow = (window: unknown): boolean => Array.isArray(window) && window.length === 3 && window.every(isScalar);
  for (const [i, row] of value.rows.entries()) {
    const hasFigures = isFields(row) && isScalar(row.weight) && typeof row.misses === "number";
    if (!hasFigures || !Array.isArray(row.windows) || !row.windows.every(isWindow)) {
      throw reading.error(`row ${i + 1} needs a "weight", "misses", and "windows" of the form [vertex, start, end].`);
    }
    for (const window of row.windows) window[0] = String(window[0]);
  }
  return value as unknown as SavedCertificate;
}

function isScalar(value: unknown): boolean {
  return typeof value === "number" || typeof value === "string";
}
