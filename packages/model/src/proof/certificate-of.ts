import type { Costs } from "../costs.js";
import { type Decimal, digitsAt, POWERS_OF_TEN, spellDecimal, toNumber } from "../decimal.js";
import type { GraphIndex } from "../graph-index.js";
import type { Solution } from "../solution.js";
import { spellTime } from "../time.js";
import type { Certificate, CertificateRow, CertificateWindow } from "./certificate.js";
import { finestExponent, loadOf, type Rows } from "./rows.js";
import { provenTicks, rowsValue, wholeBound } from "./rows-value.js";

/** Every decimal with this many significant digits is what its nearest double prints as. */
const DOUBLE_DIGITS = 15;
/** A weight below this part of a digit is taken to be for the lower ones. */
const LEAST_OF_A_DIGIT = 0.1;

/** States rows on the whole graph in the caller's names and units. It claims what they prove, up to `most`. */
export function certificateOf(costs: Costs, inTicks: Rows, most?: bigint): Certificate {
  const { graph, problem } = costs;
  const { keys, scale } = graph;
  const rows = inTrueUnits(costs, inTicks);
  const spelled = new Map<number, number | string>();
  const spell = (tick: number): number | string => {
    if (scale.kind === "number") return spellTime(scale.time(tick));
    const time = spelled.get(tick) ?? spellTime(scale.time(tick));
    spelled.set(tick, time);
    return time;
  };

  const { starts, ends } = problem.hasOneFreeInterval ? stretchedToInput(graph, rows) : rows;
  const exponent = rows.exponent + scale.exponent;
  const stated: CertificateRow[] = [];
  for (let r = 0; r < rows.weights.length; r++) {
    if (rows.weights[r] === 0) continue;
    const windows: CertificateWindow[] = [];
    for (let i = rows.offsets[r]; i < rows.offsets[r + 1]; i++) {
      windows.push([keys[rows.vertices[i]], spell(starts[i]), spell(ends[i])]);
    }
    stated.push({ weight: timesPowerOfTen(rows.weights[r], exponent), misses: rows.misses[r], windows });
  }

  const proven = trueBound(costs, rows);
  const bound = costs.toDecimal(most !== undefined && proven > most ? most : proven);
  const named = {
    intervalsPerVertex: problem.hasLimit ? problem.intervalsPerVertex : null,
    intervalCost: spellDecimal(costs.toDecimal(costs.price)),
  };
  return {
    ...(problem.hasOneFreeInterval ? { version: 1 } : { version: 2, ...named }),
    lowerBound: toNumber(typeof spellDecimal(bound) === "number" ? bound : shortened(bound)),
    input: { vertices: graph.order, interactions: graph.size },
    rows: stated,
  };
}

/** A result with the certificate of its bound in ticks, and a note where that proves less than the result claims. */
export function withCertificate(
  result: Solution,
  costs: Costs,
  rows: Rows,
  bound: bigint,
): Solution & { certificate: Certificate } {
  const certificate = certificateOf(costs, rows, costs.bound(bound));
  const note = `The certificate proves ${certificate.lowerBound}; branching or rounding to the time grid proved the rest.`;
  return {
    ...result,
    certificate,
    notes: certificate.lowerBound < result.lowerBound ? [...result.notes, note] : result.notes,
  };
}

/** Whether a tick is the last decimal place of the times and the price. */
function isPlain({ graph: { scale } }: Costs): boolean {
  return scale.table === undefined && scale.step === 1n;
}

/** The same rows, with weights in that decimal place. Any weights give a bound, so they may be rounded freely. */
function inTrueUnits(costs: Costs, rows: Rows): Rows {
  if (isPlain(costs)) return rows;
  // Where a far time must be bridged, weights cannot hold both digits, so only the rows of the higher one stay.
  const { base, unit } = costs.ladder.highestDigit(provenTicks(costs.graph, rows, costs.problem));
  const least = base > 1n ? (LEAST_OF_A_DIGIT * Number(base)) / 10 ** rows.exponent : 0;
  const worth = String((unit + base - 1n) / base);
  const excess = Math.max(0, worth.length - DOUBLE_DIGITS);
  const factor = Number(worth.slice(0, DOUBLE_DIGITS));
  const dropped = Math.max(0, finestExponent(factor * loadOf(rows)));
  const weights = rows.weights.map((weight) => (weight < least ? 0 : Math.round((weight * factor) / 10 ** dropped)));
  return { ...rows, weights, exponent: rows.exponent + excess + dropped };
}

function trueBound(costs: Costs, rows: Rows): bigint {
  const { graph, problem, price } = costs;
  if (isPlain(costs)) return provenTicks(graph, rows, problem);
  const inUnits = (digits: bigint): number => Number(digitsAt({ digits, exponent: 0 }, rows.exponent));
  const digits = rowsValue(graph, rows, {
    intervalsPerVertex: problem.intervalsPerVertex,
    price: inUnits(price),
    length: (start, end) => inUnits(graph.scale.exact(end).digits - graph.scale.exact(start).digits),
  });
  return wholeBound({ digits, exponent: rows.exponent });
}

/**
 * Two windows in a row that hold all of a vertex's times in the core must hold those in the input too. Stretching a
 * vertex's outermost window ends leaves the formula alone, since no interval gains by lying beyond them.
 */
function stretchedToInput({ order, offsets, times }: GraphIndex, rows: Rows): Pick<Rows, "starts" | "ends"> {
  const [starts, ends] = [rows.starts.slice(), rows.ends.slice()];
  const earliest = new Float64Array(order).fill(Infinity);
  const latest = new Float64Array(order);
  rows.vertices.forEach((v, i) => {
    earliest[v] = Math.min(earliest[v], starts[i]);
    latest[v] = Math.max(latest[v], ends[i]);
  });
  const lastWindow = new Int32Array(order).fill(-1);
  for (let r = 0; r < rows.weights.length; r++) {
    for (let i = rows.offsets[r]; i < rows.offsets[r + 1]; i++) {
      const v = rows.vertices[i];
      for (const window of lastWindow[v] >= rows.offsets[r] ? [lastWindow[v], i] : []) {
        if (starts[window] === earliest[v]) starts[window] = times[offsets[v]];
        if (ends[window] === latest[v]) ends[window] = times[offsets[v + 1] - 1];
      }
      lastWindow[v] = i;
    }
  }
  return { starts, ends };
}

/** The double that prints as a whole number of up to 15 digits times a power of ten. */
function timesPowerOfTen(digits: number, exponent: number): number {
  return exponent <= 0 && -exponent < POWERS_OF_TEN.length
    ? digits / POWERS_OF_TEN[-exponent]
    : Number(`${digits}e${exponent}`);
}

/** Rounds down to what a JSON number can hold. */
function shortened(value: Decimal): Decimal {
  const excess = String(value.digits).length - DOUBLE_DIGITS;
  if (excess <= 0) return value;
  return { digits: digitsAt(value, value.exponent + excess), exponent: value.exponent + excess };
}
