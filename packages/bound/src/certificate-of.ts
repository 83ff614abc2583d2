import { spellTime, type TemporalGraph } from "@tc/model";
import { type Decimal, digitsAt, spellDecimal, subtractDecimals, toNumber } from "@tc/model/internal";
import type { Certificate, CertificateRow, CertificateWindow } from "./certificate.js";
import { exactValue, wholeBound } from "./proven-ticks.js";
import type { Rows } from "./rows.js";

/** Every decimal with this many significant digits is what its nearest double prints as. */
const DOUBLE_DIGITS = 15;

/** States rows in the caller's names and units. Their vertex `v` is the graph's `vertices[v]`. */
export function certificateOf(graph: TemporalGraph, vertices: ArrayLike<number>, rows: Rows): Certificate {
  const { keys, scale } = graph;
  const spelled = new Map<number, number | string>();
  const spell = (tick: number): number | string => {
    const time = spelled.get(tick) ?? spellTime(scale.time(tick));
    spelled.set(tick, time);
    return time;
  };

  // The value, counted in the input's finest decimal place, gives up whatever approximate ticks could have added.
  const inTicks = exactValue(vertices.length, rows);
  const doubt = { digits: 2n * BigInt(scale.error) * BigInt(graph.order) * scale.step, exponent: 0 };
  let value = subtractDecimals({ digits: inTicks.digits * scale.step, exponent: inTicks.exponent }, doubt);

  const { starts, ends } = stretchedToInput(graph, vertices, rows);
  const stated: CertificateRow[] = [];
  for (let r = 0; r < rows.weights.length; r++) {
    const windows: CertificateWindow[] = [];
    for (let i = rows.offsets[r]; i < rows.offsets[r + 1]; i++) {
      windows.push([keys[vertices[rows.vertices[i]]], spell(starts[i]), spell(ends[i])]);
    }
    const exact = { digits: BigInt(rows.weights[r]) * scale.step, exponent: rows.exponent };
    const weight = shortened(exact);
    if (weight !== exact) {
      const { digits, exponent } = subtractDecimals(exact, weight);
      value = subtractDecimals(value, { digits: digits * BigInt(windows.length), exponent });
    }
    const inUnits = toNumber({ digits: weight.digits, exponent: weight.exponent + scale.exponent });
    stated.push({ weight: inUnits, misses: rows.misses[r], windows });
  }

  const bound = { digits: wholeBound(value), exponent: scale.exponent };
  const lowerBound = toNumber(typeof spellDecimal(bound) === "number" ? bound : shortened(bound));
  return { version: 1, lowerBound, input: { vertices: graph.order, interactions: graph.size }, rows: stated };
}

/**
 * Two windows in a row that hold all of a vertex's times in the core must hold those in the input too. Stretching a
 * vertex's outermost window ends leaves the formula alone, since no interval gains by lying beyond them.
 */
function stretchedToInput(
  graph: TemporalGraph,
  vertices: ArrayLike<number>,
  rows: Rows,
): Pick<Rows, "starts" | "ends"> {
  const [starts, ends] = [rows.starts.slice(), rows.ends.slice()];
  const earliest = new Float64Array(vertices.length).fill(Infinity);
  const latest = new Float64Array(vertices.length);
  rows.vertices.forEach((v, i) => {
    earliest[v] = Math.min(earliest[v], starts[i]);
    latest[v] = Math.max(latest[v], ends[i]);
  });
  const lastWindow = new Int32Array(vertices.length).fill(-1);
  for (let r = 0; r < rows.weights.length; r++) {
    for (let i = rows.offsets[r]; i < rows.offsets[r + 1]; i++) {
      const v = rows.vertices[i];
      for (const window of lastWindow[v] >= rows.offsets[r] ? [lastWindow[v], i] : []) {
        if (starts[window] === earliest[v]) starts[window] = graph.times[graph.offsets[vertices[v]]];
        if (ends[window] === latest[v]) ends[window] = graph.times[graph.offsets[vertices[v] + 1] - 1];
      }
      lastWindow[v] = i;
    }
  }
  return { starts, ends };
}

/** Rounds down to what a JSON number can hold. */
function shortened(value: Decimal): Decimal {
  const excess = String(value.digits).length - DOUBLE_DIGITS;
  if (excess <= 0) return value;
  return { digits: digitsAt(value, value.exponent + excess), exponent: value.exponent + excess };
}
