import { Clock, type Cover, type Run } from "@tc/model/algorithm";
import type { Decimal } from "@tc/model/internal";
import { defaultSearchWork, firstCover, Searcher } from "@tc/search/internal";
import type { Program } from "../models/program.js";
import { TUNING } from "../tuning.js";

/** Solvers work to about seven digits, so a cost of more units than this can hide the smallest ones. */
export const WIDEST_RANGE = 10n ** 7n;

/** What the columns of a program cost, in whole multiples of their greatest common divisor. */
export interface ColumnCosts {
  /** That divisor, in the caller's units. */
  readonly unit: Decimal;
  /** Of the units of one column, and of all. */
  readonly largest: bigint;
  readonly total: bigint;
  /** 0 for a column that is free or barred. */
  unitsOf(column: number): bigint;
  /** The column alone costs more than a known cover, so it is 0 in every optimum. */
  isBarred(column: number): boolean;
}

/** Exact costs. Columns are barred only where the costs would otherwise be too far apart, as beside a far time. */
export function columnCosts(run: Run, program: Program): ColumnCosts {
  const { scale } = run.graph;
  const { gapStarts, gapEnds } = program;
  const lengthOf = (start: number, end: number): bigint =>
    start === end ? 0n : scale.exact(end).digits - scale.exact(start).digits;
  const costOf = (column: number): bigint =>
    gapStarts[column] < 0 ? run.costs.price : lengthOf(gapStarts[column], gapEnds[column]);

  const costs = inWholeUnits(gapStarts.length, costOf, scale.exponent);
  if (costs.largest <= WIDEST_RANGE) return costs;
  const ceiling = run.costs.of(quickCover(run));
  return inWholeUnits(gapStarts.length, costOf, scale.exponent, ceiling);
}

function inWholeUnits(
  columns: number,
  costOf: (column: number) => bigint,
  exponent: number,
  ceiling?: bigint,
): ColumnCosts {
  const barred = new Uint8Array(columns);
  let [divisor, largest, total] = [0n, 0n, 0n];
  for (let column = 0; column < columns; column++) {
    const cost = costOf(column);
    if (ceiling !== undefined && cost > ceiling) {
      barred[column] = 1;
      continue;
    }
    total += cost;
    if (cost > largest) largest = cost;
    for (let rest = cost; rest !== 0n && divisor !== 1n; ) [divisor, rest] = [rest, divisor % rest];
  }
  const unit = divisor === 0n ? { digits: 1n, exponent: 0 } : { digits: divisor, exponent };
  return {
    unit,
    largest: largest / unit.digits,
    total: total / unit.digits,
    unitsOf: (column) => (barred[column] === 1 ? 0n : costOf(column) / unit.digits),
    isBarred: (column) => barred[column] === 1,
  };
}

function quickCover({ graph, problem }: Run): Cover {
  const start = firstCover(graph, problem, new Clock({}));
  const searcher = new Searcher(graph, start, { problem, seed: 1 });
  const work = TUNING.exportEffort * defaultSearchWork(graph);
  while (!searcher.isSettled && searcher.work < work) searcher.advance(searcher.work / work);
  searcher.finish();
  return searcher.cover();
}
