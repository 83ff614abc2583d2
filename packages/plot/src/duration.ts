import { spanInUnits } from "@tc/model/internal";
import type { TickScale } from "./clock.js";

export const DAY = 86_400;
const PARTS_OF_A_DAY = [1, 5, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200];

/** The least of 1, 2 or 5 times a power of ten that is no less. */
export function roundUp(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((digit) => digit * power >= least) ?? 10);
}

/** The least round duration that is no less. */
export function roundSeconds(least: number): number {
  if (least < 1) return roundUp(least);
  return PARTS_OF_A_DAY.find((part) => part >= least) ?? DAY * Math.max(1, roundUp(least / DAY));
}

/** A span in the caller's units, short enough to take in at a glance. */
export function formatSpan(clock: TickScale, span: number): string {
  return spanInUnits(span, clock.unit, "brief");
}

export function formatTicks(clock: TickScale, ticks: number): string {
  return formatSpan(clock, ticks * clock.tickSpan);
}
