import type { Suggestion } from "@tc/io";
import { FIELDS } from "./fields.js";

/** The page's names for the options that have no field among `FIELDS`. */
const OTHER_LABELS: Readonly<Record<string, string>> = {
  intervalCost: "Interval cost",
  intervals: "Intervals each",
  timeLimit: "Time limit",
};
/** The user's own text, which is left alone; or a flag, with the verb before it and the word after it. */
const FLAG =
  /"(?:[^"\\]|\\.)*"|(\b[Pp]ass |\bas in )?(?<![\w-])--(no-)?([a-z]+(?:-[a-z]+)*)(?: ([\w+/-]+(?:,[\w+-]+)*))?/g;
/** After a flag, these are the sentence going on, and no value. */
const PROSE =
  /^(?:if|or|and|for|to|with|without|says|must|needs?|makes?|is|are|has|does|takes|names|was|of|in|on|as|too|cannot)$/;

/** A message of the libraries, which speak of the command line's flags, with the names of this page's controls instead. */
export function inOwnWords(message: string): string {
  return message.replace(FLAG, (whole, lead = "", negation, flag?: string, next = "") => {
    if (flag === undefined) return whole;
    const option = flag.replace(/-([a-z])/g, (_, letter) => letter.toUpperCase());
    const isSwitch = FIELDS.find((field) => field.option === option)?.choices?.includes("yes");
    const [value, rest] =
      next === "" || PROSE.test(next) || isSwitch
        ? [isSwitch && (negation ? "no" : "yes"), next && ` ${next}`]
        : [next, ""];
    if (lead === "as in ") return `as in ${value || labelOf(option)}${rest}`;
    const verb = lead.replace("Pass", "Set").replace("pass", "set");
    return `${verb}${labelOf(option)}${value ? `${verb ? " to" : ""} ${value}` : ""}${rest}`;
  });
}

export function describeSuggestion(suggestion: Suggestion): string {
  return Object.entries(suggestion)
    .map(([option, value]) => `${labelOf(option)}${value === true ? "" : ` ${value}`}`)
    .join(" and ");
}

function labelOf(option: string): string {
  if (option === "columns") return "the columns";
  const label = FIELDS.find((field) => field.option === option)?.label ?? OTHER_LABELS[option];
  return `“${label ?? option.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)}”`;
}
