import type { Slots } from "../slots.js";
import { EndsModel } from "./ends-model.js";
import type { SpanModel } from "./program.js";
import { RunsModel } from "./runs-model.js";

/** The model of the least total span, with no help from a bound or a cover. */
export function spanModel(slots: Slots, intervalsPerVertex: number): SpanModel {
  return intervalsPerVertex === 1 ? new EndsModel(slots) : new RunsModel(slots, intervalsPerVertex);
}
