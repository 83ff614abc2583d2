import { type EventList, vertexNamer } from "@tc/events";
import { formatSpan, type TimeStyle } from "@tc/io";
import { formatCount, secondsIn, TIME_UNITS } from "@tc/model/internal";
import { type Clock, describeEvent, describePrice, describeShare, fitPartners } from "@tc/plot/internal";
import type { Drawing } from "./pictures.js";
import { columns, widthOf } from "./terminal.js";
import { gapText, shortName } from "./wording.js";

/** Where the output is no terminal. */
const USUAL_WIDTH = 120;
/** How much finer or coarser the suggested prices are: enough to change the list. */
const PRICE_STEP = 4;
/** Above this, more time may well change the top events. */
const WIDE_GAP = 0.01;

/** Where a timeline came from. */
export type Origin = "auto" | "given" | "saved";

/** The events as a table, then how much they explain, how to get others, and how good the timeline is. */
export function eventLines(list: EventList, drawing: Drawing, clock: Clock, origin: Origin): string[] {
  if (list.events.length === 0) return [describeShare(list)];
  const { report, result } = drawing;
  const unit =
    report.timeUnit === undefined ? ["The times have no known unit; --time-unit puts durations in words."] : [];
  return [
    ...table(list, drawing, clock),
    "",
    describeShare(list),
    ...priceLines(list.intervalCost, report, clock, origin),
    ...proofLines(result, origin),
    ...unit,
  ];
}

/** A line for each event, and a second for its partners where the screen is too narrow. Ties are footnotes. */
function table({ events }: EventList, { graph, vertices }: Drawing, clock: Clock): string[] {
  const nameOf = vertexNamer(graph, vertices);
  const described = events.map((event) => describeEvent(event, graph, clock, (vertex) => shortName(nameOf(vertex))));
  const ties = [...new Set(described.map(({ tie }) => tie))].filter((tie) => tie !== "");
  const markOf = (tie: string): string => "*".repeat(ties.indexOf(tie) + 1);
  const counts = columns(
    events.map(({ interactions }) => [formatCount(interactions)]),
    [0],
  );
  const rows = described.map(({ when, lasting, who, tie }, i) => [
    String(events[i].id),
    when,
    lasting,
    `${who} ${markOf(tie)}`.trimEnd(),
    counts[i],
  ]);
  const from = clock.isDate ? `from (${clock.timeZone})` : "from";
  // The last heading stands over both the count and the partners.
  const [heading, ...lines] = columns([["#", from, "for", "who", "interactions"], ...rows], [0]);

  const width = process.stdout.columns || USUAL_WIDTH;
  const withPartners = (lead: (i: number) => string): string[] =>
    described.map(
      (words, i) => `${lead(i)} with ${fitPartners(words, (text) => widthOf(`${lead(i)} with ${text}`) <= width)}`,
    );
  const beside = withPartners((i) => lines[i]);
  const body = beside.every((line) => widthOf(line) <= width)
    ? beside
    : withPartners(() => " ".repeat(heading.indexOf(from) + 1)).flatMap((line, i) => [lines[i], line]);
  const footnotes = ties.map(
    (tie) => `${markOf(tie)} ${tie[0].toUpperCase()}${tie.slice(1)}: read no cause into who is named.`,
  );
  return [heading, ...body, ...footnotes];
}

function priceLines(price: number, style: TimeStyle, clock: Clock, origin: Origin): string[] {
  if (price === 0) return ["Intervals have no price here, so an event may span long pauses. See --interval-cost."];
  const meaning = `Interval cost ${formatSpan(price, style)}${origin === "auto" ? " (automatic)" : ""}: ${describePrice(clock, price)}.`;
  const [finer, coarser] = [price / PRICE_STEP, price * PRICE_STEP].map((each) => roundPrice(each, style));
  const verb = origin === "saved" ? "solve with" : "pass";
  return [meaning, `For finer events ${verb} --interval-cost ${finer}, and for coarser ones ${coarser}.`];
}

/** A price to one digit, as `--interval-cost` takes it. A unit finer than the log's might not divide it. */
function roundPrice(price: number, { timeUnit }: TimeStyle): string {
  const round = (amount: number): number => Number(amount.toPrecision(1));
  if (timeUnit === undefined) return String(round(price));
  const seconds = price * secondsIn(timeUnit);
  const units = TIME_UNITS.slice(TIME_UNITS.indexOf(timeUnit), -1);
  const unit = units.findLast((each) => seconds >= secondsIn(each)) ?? timeUnit;
  return `${round(seconds / secondsIn(unit))}${unit}`;
}

function proofLines({ gap = 1, optimal, stopReason }: Drawing["result"], origin: Origin): string[] {
  const quality = optimal ? "optimal" : `within ${gapText(gap)} of the optimum`;
  const isProven = optimal || gap < 1;
  if (origin === "saved") return isProven ? [`The result says that it is ${quality}; verify checks that.`] : [];
  const sentences = [
    ...(stopReason === "aborted" ? ["Interrupted."] : []),
    isProven ? `The timeline is proven ${quality}.` : "Nothing is proven of the timeline.",
    ...(!optimal && gap > WIDE_GAP && stopReason !== "gap" ? ["A longer --time-limit may prove more."] : []),
  ];
  return [sentences.join(" ")];
}
