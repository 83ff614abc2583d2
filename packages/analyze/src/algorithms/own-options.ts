import { OptionError } from "@tc/model";
import { type About, type OwnOption, quote } from "@tc/model/algorithm";
import { ANALYZE_OPTIONS, OUTPUT_FLAGS } from "../option-names.js";
import type { Algorithm } from "./algorithm.js";

/** `About.options` may name these. They ask for another form of an algorithm, so one without it must not ignore them. */
const VARIANTS: Readonly<Record<string, OwnOption>> = {
  literal: { summary: "as published, without dropping slack" },
  derandomize: { summary: "round by conditional expectations" },
};

export function ownOptionsOf({ name, options = [], ownOptions = {} }: About): Algorithm["ownOptions"] {
  for (const option of Object.keys(ownOptions)) {
    // A flag that begins with "--no-" negates another.
    if (!/^(?!no[A-Z])[a-z][a-z\d]*([A-Z][a-z\d]*)*$/.test(option)) {
      throw new OptionError(`${name} cannot call an option ${quote(option)}. Use camel case, and no leading "no".`);
    }
    if (!Object.hasOwn(VARIANTS, option) && [...ANALYZE_OPTIONS, ...OUTPUT_FLAGS].includes(option)) {
      throw new OptionError(`${name} cannot call an option ${quote(option)}, which means something else already.`);
    }
  }
  const variants = Object.entries(VARIANTS).filter(([variant]) => options.some((each) => each === variant));
  return { ...Object.fromEntries(variants), ...ownOptions };
}

/** Refuses a variant that an algorithm lacks, and a value of another kind than it declared. */
export function checkOwnOptions(
  { name, ownOptions }: Pick<Algorithm, "name" | "ownOptions">,
  options: Readonly<Record<string, unknown>>,
): void {
  const foreign = Object.keys(VARIANTS).find((variant) => options[variant] && !(variant in ownOptions));
  if (foreign !== undefined) throw new OptionError(`${name} has no option ${foreign}. Leave it out.`);
  for (const [option, { value }] of Object.entries(ownOptions)) {
    const [expected, isFit] = kindOf(value);
    if (options[option] !== undefined && !isFit(options[option])) {
      throw new OptionError(`${option} of ${name} must be ${expected}, not ${quote(options[option])}.`);
    }
  }
}

function kindOf(value: OwnOption["value"]): [expected: string, isFit: (given: unknown) => boolean] {
  if (value === undefined) return ["true or false", (given) => typeof given === "boolean"];
  if (value === "number") return ["a number", (given) => typeof given === "number" && !Number.isNaN(given)];
  if (value === "text") return ["text", (given) => typeof given === "string"];
  return [`one of ${value.join(", ")}`, (given) => value.some((choice) => choice === given)];
}
