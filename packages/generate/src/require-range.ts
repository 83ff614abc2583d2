import { OptionError } from "@tc/model";
import { quote } from "@tc/model/internal";

/** Names, the background graph and the truth are held in memory; rows are not. */
export const MAX_VERTICES = 5_000_000;
/** Keeps counts and times exact in a double. */
export const MAX_COUNT = 1e15;

export function requireRange(name: string, value: number, least: number, most: number): void {
  if (typeof value !== "number" || !(value >= least && value <= most)) {
    throw new OptionError(`${name} must be a number from ${least} to ${most}, not ${quote(value)}.`);
  }
}

export function requireWhole(name: string, value: number, least: number, most = MAX_COUNT): void {
  if (!Number.isInteger(value) || value < least || value > most) {
    throw new OptionError(`${name} must be a whole number from ${least} to ${most}, not ${quote(value)}.`);
  }
}

export function requireSeed(seed: number): void {
  if (!Number.isSafeInteger(seed)) throw new OptionError(`seed must be a whole number, not ${quote(seed)}.`);
}
