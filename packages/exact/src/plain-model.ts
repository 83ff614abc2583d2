import { type Cover, type GraphIndex, Problem } from "@tc/model/algorithm";
import { plainIndex, slotsOf } from "@tc/model/internal";
import { Session } from "./highs/session.js";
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

/** What highs makes of the plain model in so many seconds, in a worker. It may find no cover, and may fail. */
export async function solvePlainModel(
  index: GraphIndex,
  { timeLimit, problem = new Problem() }: { timeLimit: number; problem?: Problem },
): Promise<{ cover?: Cover; lowerBound: bigint; failure?: string }> {
  const best = { lowerBound: 0n };
  const session = new Session(true);
  const failure = await session.run({ index: plainIndex(index), problem, enough: 0n, seconds: timeLimit }, (found) =>
    Object.assign(best, found),
  );
  session.close();
  return { ...best, failure };
}
