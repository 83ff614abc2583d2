import { spanInUnits } from "@tc/model/internal";
import type { Clock } from "./clock.js";

/** A span in the caller's units, short enough to take in at a glance. */
export function formatSpan(clock: Clock, span: number): string {
  return spanInUnits(span, clock.unit, "brief");
}

export function formatTicks(clock: Clock, ticks: number): string {
  return formatSpan(clock, ticks * clock.tickSpan);
}
