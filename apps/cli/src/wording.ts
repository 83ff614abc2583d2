import { formatSpan, formatTime, type ReadReport, type TimeStyle } from "@tc/io";
import type { Time } from "@tc/model";

const [NAME_HEAD, NAME_TAIL] = [19, 18];

/** A long name loses its middle, since an id or a group at its end tells it from others. */
export function shortName(name: string): string {
  const characters = Array.from(new Intl.Segmenter().segment(name), ({ segment }) => segment);
  if (characters.length <= NAME_HEAD + NAME_TAIL + 3) return name;
  return `${characters.slice(0, NAME_HEAD).join("")}...${characters.slice(-NAME_TAIL).join("")}`;
}

export function intervalsText(count: number): string {
  if (count === Infinity) return "any number of intervals a vertex";
  return `${count === 1 ? "one interval" : `up to ${count} intervals`} a vertex`;
}

export function periodText(start: Time, end: Time, report: ReadReport): string {
  const zone = report.times === "dates" || report.unixTime || report.timeOrigin ? " UTC" : "";
  return `${formatTime(start, report)} to ${formatTime(end, report)}${zone}`;
}

/** A span in readable units, and its exact value where those hide it. */
export function spanText(exact: string, style: TimeStyle): string {
  const readable = formatSpan(Number(exact), style);
  const withUnit = style.timeUnit === undefined ? exact : `${exact} ${style.timeUnit}`;
  return readable.replaceAll(",", "").split(" ")[0] === exact ? readable : `${readable} (${withUnit})`;
}
