import { type GraphInput, InputError } from "@tc/model";
import { toNumber } from "@tc/model/internal";
import type { Literal, Program } from "../models/program.js";
import { TUNING } from "../tuning.js";
import { describeUnit, type ExportedModel, type ExportOptions, exportedModel, inChunks } from "./exported-model.js";

/** The format's limit on the sum of the weights. */
const MOST_WEIGHT = 2n ** 63n - 1n;

/**
 * The instance as weighted MaxSAT, in the WCNF format of the MaxSAT Evaluations since 2022, in chunks of text.
 * Its least cost is the least total span or cost, in a unit that its first lines state.
 */
export function wcnfText(input: GraphInput, options: ExportOptions = {}): IterableIterator<string> {
  const model = exportedModel(input, options);
  const { total, unit } = model.costs;
  if (total > MOST_WEIGHT) {
    throw new InputError(
      model.objective === "cost"
        ? "WCNF weights must add up to less than 2^63, and these do not. Choose an interval cost nearer to the times' scale, round the times with --resolution, or export as LP."
        : "The times are too fine for WCNF, whose weights must add up to less than 2^63. Round them with --resolution, or export as LP.",
    );
  }
  if (toNumber(unit) !== 1) options.onNote?.(describeUnit(model, "WCNF file's cost", unit));
  return inChunks(lines(model));
}

function* lines(model: ExportedModel): Iterable<string> {
  const { program, title, costs, legend } = model;
  yield `c ${title}`;
  yield `c ${describeUnit(model, "cost", costs.unit)}`;
  yield "c The cost is the weight of the soft clauses that are false. Variables that are not listed count intervals.";
  for (const line of legend("")) yield `c ${line}`;
  for (const clause of hardClauses(program)) yield `h ${clause.join(" ")} 0`;
  for (let column = 0; column < program.gapStarts.length; column++) {
    const weight = costs.isBarred(column) ? "h" : costs.unitsOf(column);
    if (weight !== 0n) yield `${weight} -${column + 1} 0`;
  }
}

/** No row of a plain model needs more than one literal to hold. */
function* hardClauses({ gapStarts, offsets, literals, least, most }: Program): Iterable<Literal[]> {
  let variables = gapStarts.length;
  for (let r = 0; r < least.length; r++) {
    const row = Array.from(literals.subarray(offsets[r], offsets[r + 1]));
    if (least[r] > 0) yield row;
    if (most[r] === row.length) continue;
    if (most[r] === 0) yield* row.map((literal) => [-literal]);
    else if (most[r] === 1 && row.length <= TUNING.mostPairwise) {
      for (let i = 1; i < row.length; i++) for (let j = 0; j < i; j++) yield [-row[j], -row[i]];
    } else {
      yield* sequentialCounter(row, most[r], variables);
      variables += (row.length - 1) * most[r];
    }
  }
}

/** Sinz's encoding of "at most `most`", with new variables after the `used` ones. */
function* sequentialCounter(row: Literal[], most: number, used: number): Iterable<Literal[]> {
  /** At least `count` of the literals up to `i` hold. */
  const reached = (i: number, count: number): Literal => used + i * most + count;
  for (let i = 0; i < row.length; i++) {
    if (i > 0) yield [-row[i], -reached(i - 1, most)];
    if (i === row.length - 1) return;
    yield [-row[i], reached(i, 1)];
    for (let count = 1; i > 0 && count <= most; count++) {
      yield [-reached(i - 1, count), reached(i, count)];
      if (count > 1) yield [-row[i], -reached(i - 1, count - 1), reached(i, count)];
    }
  }
}
