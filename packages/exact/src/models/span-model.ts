import type { Problem } from "@tc/model/algorithm";
import type { Rows, Slots } from "@tc/model/internal";
import { EndsModel } from "./ends-model.js";
import type { SpanModel } from "./program.js";
import { RunsModel } from "./runs-model.js";

/** The model of the least total cost. Rows from the bound make its relaxation tighter. */
export function spanModel(slots: Slots, problem: Problem, rows?: Rows): SpanModel {
  return problem.hasOneFreeInterval ? new EndsModel(slots, rows) : new RunsModel(slots, problem, rows);
}
