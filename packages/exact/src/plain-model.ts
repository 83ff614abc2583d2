import { type Cover, type GraphIndex, Problem } from "@tc/model/algorithm";
import { slotsOf } from "@tc/model/internal";
import { type LinearRows, linearRows } from "./models/linear-rows.js";
import { spanModel } from "./models/span-model.js";

/** Minimise `Σ costs[c] × x[c]` over 0/1 columns, subject to the rows. The objective is the total cost in ticks. */
export interface PlainModel extends LinearRows {
  readonly costs: Float64Array;
  coverOf(values: ArrayLike<number>): Cover;
}

/** The model as a general solver gets it: no preprocessing, no rows from the bound and no start. */
export function plainModel(index: GraphIndex, problem = new Problem()): PlainModel {
  const model = spanModel(slotsOf(index), problem);
  const { gapStarts, gapEnds } = model.program;
  const costs = gapEnds.map((end, column) => end - gapStarts[column]);
  return { ...linearRows(model.program), costs, coverOf: (values) => model.coverOf(values) };
}
