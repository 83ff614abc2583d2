import type { GraphInput } from "@tc/model";
import { type Decimal, digitsAt, formatDecimal, toNumber } from "@tc/model/internal";
import { linearRows } from "../models/linear-rows.js";
import { type ColumnCosts, WIDEST_RANGE } from "./column-costs.js";
import { describeUnit, type ExportedModel, type ExportOptions, exportedModel, inChunks } from "./exported-model.js";

/** Some readers refuse long lines. */
const TERMS_PER_LINE = 6;
/** Solvers' absolute tolerances reach 1e-5, and they warn or fail on huge costs. Between these, costs are not scaled. */
const FINEST_UNIT = 1e-3;
const LARGEST_COST = 1e9;
/** Scaled costs are cut after this many decimals: no solver reads as far, and GLPK refuses a very long number. */
const MOST_DECIMALS = 30;

const TOO_WIDE =
  "The costs in the LP file span more than seven digits, so a solver may stop within its tolerance of the optimum. " +
  "Round the times with --resolution, or export as WCNF, whose solvers are exact.";

/** The objective's unit in the caller's, and the coefficient of one unit of the costs. */
interface Scaling {
  readonly factor: Decimal;
  readonly coefficient: Decimal;
}

/**
 * The instance as a 0/1 program in CPLEX LP format, in chunks of text. Its optimum is the least total span or cost, divided
 * by a factor that its second line states where solvers could not work with the spans themselves.
 */
export function lpText(input: GraphInput, options: ExportOptions = {}): IterableIterator<string> {
  const model = exportedModel(input, options);
  const scaling = scalingOf(model.costs);
  if (toNumber(scaling.factor) !== 1) options.onNote?.(describeUnit(model, "LP file's objective", scaling.factor));
  if (model.costs.largest > WIDEST_RANGE) options.onNote?.(TOO_WIDE);
  return inChunks(lines(model, scaling));
}

function scalingOf({ unit, largest }: ColumnCosts): Scaling {
  if (toNumber(unit) >= FINEST_UNIT && toNumber(unit) * Number(largest) <= LARGEST_COST) {
    return { factor: { digits: 1n, exponent: 0 }, coefficient: unit };
  }
  const shift = Math.max(0, String(largest).length - Math.log10(LARGEST_COST));
  return {
    factor: { digits: unit.digits, exponent: unit.exponent + shift },
    coefficient: { digits: 1n, exponent: -shift },
  };
}

function* lines(model: ExportedModel, { factor, coefficient }: Scaling): Iterable<string> {
  const columns = model.program.gapStarts.length;
  yield `\\ ${model.title}`;
  yield `\\ ${describeUnit(model, "objective", factor)}`;
  yield "\\ The variables are explained at the end of the file.";

  // Readers want at least one term and one row, which a graph with nothing to decide lacks.
  const { starts, indices, values, lower, upper } = linearRows(model.program);
  yield "Minimize";
  yield* wrapped(` ${model.objective}:`, objectiveTerms(model, coefficient), "");
  yield "Subject To";
  if (lower.length === 0) yield " none: x1 >= 0";
  for (let r = 0; r < lower.length; r++) {
    const terms: string[] = [];
    for (let i = starts[r]; i < starts[r + 1]; i++) terms.push(`${values[i] < 0 ? "-" : "+"} x${indices[i] + 1}`);
    const side = lower[r] === upper[r] ? `= ${upper[r]}` : upper[r] < Infinity ? `<= ${upper[r]}` : `>= ${lower[r]}`;
    yield* wrapped(` r${r + 1}:`, terms, ` ${side}`);
  }
  for (let column = 0; column < columns; column++) {
    if (model.costs.isBarred(column)) yield ` far${column + 1}: x${column + 1} = 0`;
  }
  yield "Binary";
  yield* wrapped("", names(Math.max(columns, 1)), "");
  yield "End";
  // CBC recurses once for each comment that it passes, and overflows its stack on a large model's. It stops at End.
  for (const line of model.legend("x")) yield `\\ ${line}`;
}

function* objectiveTerms({ program, costs }: ExportedModel, coefficient: Decimal): Iterable<string> {
  if (costs.total === 0n) yield "0 x1";
  const exponent = Math.max(coefficient.exponent, -MOST_DECIMALS);
  for (let column = 0; column < program.gapStarts.length; column++) {
    const units = costs.unitsOf(column);
    if (units === 0n) continue;
    const digits = digitsAt({ digits: units * coefficient.digits, exponent: coefficient.exponent }, exponent);
    yield `+ ${formatDecimal({ digits, exponent })} x${column + 1}`;
  }
}

function* names(count: number): Iterable<string> {
  for (let column = 1; column <= count; column++) yield `x${column}`;
}

function* wrapped(head: string, terms: Iterable<string>, tail: string): Iterable<string> {
  let [line, count] = [head, 0];
  for (const term of terms) {
    if (count++ === TERMS_PER_LINE) {
      yield line;
      [line, count] = ["", 1];
    }
    line += ` ${term}`;
  }
  yield line + tail;
}
