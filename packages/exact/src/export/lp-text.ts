import type { GraphInput } from "@tc/model";
import { formatDecimal } from "@tc/model/internal";
import { linearRows } from "../models/linear-rows.js";
import { type ExportedModel, type ExportOptions, exportedModel, inChunks } from "./exported-model.js";

/** Some readers refuse long lines. */
const TERMS_PER_LINE = 6;

/** The instance as a 0/1 program in CPLEX LP format, in chunks of text. Its optimum is the least total span. */
export function lpText(input: GraphInput, options: ExportOptions = {}): IterableIterator<string> {
  return inChunks(lines(exportedModel(input, options)));
}

function* lines(model: ExportedModel): Iterable<string> {
  const columns = model.program.gapStarts.length;
  yield `\\ ${model.title}`;
  yield "\\ The objective is the total span, in the input's time unit (seconds for dates).";
  for (const line of model.legend("x")) yield `\\ ${line}`;

  // Readers want at least one term and one row, which a graph with nothing to decide lacks.
  const { starts, indices, values, lower, upper } = linearRows(model.program);
  yield "Minimize";
  yield* wrapped(" span:", objectiveTerms(model), "");
  yield "Subject To";
  if (lower.length === 0) yield " none: x1 >= 0";
  for (let r = 0; r < lower.length; r++) {
    const terms: string[] = [];
    for (let i = starts[r]; i < starts[r + 1]; i++) terms.push(`${values[i] < 0 ? "-" : "+"} x${indices[i] + 1}`);
    const side = lower[r] === upper[r] ? `= ${upper[r]}` : upper[r] < Infinity ? `<= ${upper[r]}` : `>= ${lower[r]}`;
    yield* wrapped(` r${r + 1}:`, terms, ` ${side}`);
  }
  yield "Binary";
  yield* wrapped("", names(Math.max(columns, 1)), "");
  yield "End";
}

function* objectiveTerms({ program, costOf }: ExportedModel): Iterable<string> {
  const { gapStarts, gapEnds } = program;
  if (gapEnds.every((end, column) => end === gapStarts[column])) yield "0 x1";
  for (let column = 0; column < gapStarts.length; column++) {
    if (gapEnds[column] > gapStarts[column]) yield `+ ${formatDecimal(costOf(column))} x${column + 1}`;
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
