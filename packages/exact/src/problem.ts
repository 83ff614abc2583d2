import type { Objective } from "@tc/model";
import { type Cover, coverMaxSpan, exactCoverSpan } from "@tc/model/internal";

export interface Problem {
  readonly intervalsPerVertex: number;
  readonly objective: Objective;
}

/** A cover, and a value in ticks that no cover is below. The cover is optimal where its own value is that. */
export interface Bounds {
  cover: Cover;
  lowerBound: bigint;
}

export function objectiveValue(cover: Cover, objective: Objective): bigint {
  return objective === "sum" ? exactCoverSpan(cover) : BigInt(coverMaxSpan(cover));
}
