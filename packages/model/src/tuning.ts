import { OptionError } from "./errors.js";

/** A tuned number: its default, the range in which the method still works, and its purpose. */
type Setting = readonly [value: number, least: number, most: number, purpose: string];

/** The values of a table of settings. A solver keeps one such table, with a line for each tuned number. */
export function tuning<Name extends string>(table: Record<Name, Setting>): Readonly<Record<Name, number>> {
  const values = Object.entries<Setting>(table).map(([name, [value, least, most]]) => {
    if (value >= least && value <= most) return [name, { value, enumerable: true }];
    throw new OptionError(`The setting ${name} must be from ${least} to ${most}, not ${value}.`);
  });
  // Defined this way, the values are constants to the compiler, so hot loops may read them.
  return Object.create(Object.prototype, Object.fromEntries(values));
}
