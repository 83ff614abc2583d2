import type { Analysis, Log } from "@tc/analyze";
import { type EventList, vertexNamer } from "@tc/events";
import { formatSpan } from "@tc/io";
import { describeGap } from "@tc/model/algorithm";
import { type PlottedResult, type Presenter, presenterOf } from "@tc/plot";
import { columns, screenWidth, widthOf } from "./terminal.js";
import { shortName } from "./wording.js";

/** Above this, more time may well change the top events. */
const WIDE_GAP = 0.01;

/** Where a timeline came from. */
export type Origin = "auto" | "given" | "saved";

/** The events as a table, then how much they explain, how to get others, and how good the timeline is. */
export function eventLines(list: EventList, analysis: Analysis<PlottedResult>, origin: Origin): string[] {
  const { graph, clock, solution } = analysis;
  const presenter = presenterOf(graph, clock);
  if (list.events.length === 0) return [presenter.share(list)];
  const unit =
    clock.timeUnit === undefined ? ["The times have no known unit; --time-unit puts durations in words."] : [];
  return [
    ...table(list, analysis, presenter),
    "",
    presenter.share(list),
    ...priceLines(list.intervalCost, analysis, presenter, origin),
    ...proofLines(solution, origin),
    ...unit,
  ];
}

/** A line for each event, and a second for its partners where the screen is too narrow. Ties are footnotes. */
function table({ events }: EventList, { graph, vertices }: Log, presenter: Presenter): string[] {
  const nameOf = vertexNamer(graph, vertices);
  const described = events.map((event) => presenter.event(event, (vertex) => shortName(nameOf(vertex))));
  const ties = [...new Set(described.map(({ tie }) => tie))].filter((tie) => tie !== "");
  const markOf = (tie: string): string => "*".repeat(ties.indexOf(tie) + 1);
  const counts = columns(
    events.map(({ interactions }) => [interactions.toLocaleString("en-US")]),
    [0],
  );
  const rows = described.map(({ when, lasting, who, tie }, i) => [
    String(events[i].id),
    when,
    lasting,
    `${who} ${markOf(tie)}`.trimEnd(),
    counts[i],
  ]);
  const from = presenter.timeZone === undefined ? "from" : `from (${presenter.timeZone})`;
  // The last heading stands over both the count and the partners.
  const [heading, ...lines] = columns([["#", from, "for", "who", "interactions"], ...rows], [0]);

  const width = screenWidth();
  const withPartners = (lead: (i: number) => string): string[] =>
    described.map(
      (words, i) => `${lead(i)} with ${words.partners((text) => widthOf(`${lead(i)} with ${text}`) <= width)}`,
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

function priceLines(
  price: number,
  { clock, otherCosts }: Analysis<PlottedResult>,
  presenter: Presenter,
  origin: Origin,
): string[] {
  if (otherCosts === undefined)
    return ["Intervals have no price here, so an event may span long pauses. See --interval-cost."];
  const meaning = `Interval cost ${formatSpan(price, clock)}${origin === "auto" ? " (automatic)" : ""}: ${presenter.price(price)}.`;
  const { finer, coarser } = otherCosts;
  const verb = origin === "saved" ? "solve with" : "pass";
  return [meaning, `For finer events ${verb} --interval-cost ${finer}, and for coarser ones ${coarser}.`];
}

export function proofLines({ gap = 1, optimal, stopReason }: PlottedResult, origin: Origin): string[] {
  const quality = optimal ? "optimal" : describeGap(gap);
  const isProven = optimal || gap < 1;
  if (origin === "saved") return isProven ? [`The result says that it is ${quality}; verify checks that.`] : [];
  const sentences = [
    ...(stopReason === "aborted" ? ["Interrupted."] : []),
    isProven ? `The timeline is proven ${optimal ? "" : "to be "}${quality}.` : "Nothing is proven of the timeline.",
    ...(!optimal && gap > WIDE_GAP && stopReason !== "gap" ? ["A longer --time-limit may prove more."] : []),
  ];
  return [sentences.join(" ")];
}
