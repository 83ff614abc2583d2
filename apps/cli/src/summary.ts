import { formatSpan, printable, type ReadReport, type TimeStyle } from "@tc/io";
import {
  type Progress,
  type Solution,
  type SolverOptions,
  type StopReason,
  type Timeline,
  timelineSpan,
} from "@tc/model";
import { describeGap } from "@tc/model/algorithm";
import { columns } from "./terminal.js";
import { intervalsText, periodText, shortName, spanText } from "./wording.js";

const LISTED_VERTICES = 5;

const ENDINGS: Record<StopReason, string> = {
  optimal: "reached the optimum",
  finished: "finished",
  gap: "reached the gap",
  "time-limit": "reached the time limit",
  aborted: "was interrupted",
};

export function progressText(
  { elapsed, span, lowerBound, gap }: Progress,
  report: TimeStyle,
  { intervalCost = 0 }: SolverOptions,
): string {
  const figure = Number(intervalCost) === 0 ? "span" : "cost";
  const parts = [`${elapsed.toFixed(1)} s`];
  if (span < Infinity) parts.push(`${figure} ${formatSpan(span, report)}`);
  if (lowerBound > 0) parts.push(`bound ${formatSpan(lowerBound, report)}`, describeGap(gap));
  return `Solving: ${parts.join(", ")}`;
}

/** The figures of a result, and its longest-active vertices. */
export function summaryLines(
  result: Solution,
  seconds: number,
  report: ReadReport,
  nameOf: (vertex: string) => string,
): string[] {
  const { exact, algorithm, intervalsPerVertex, stopReason } = result;
  const total = ["Total span", spanText(exact.span, report)];
  const longest = ["Longest interval", spanText(exact.maxSpan, report)];
  const [objective, ...others] = [
    ...(exact.cost === undefined ? [] : [["Cost", spanText(exact.cost, report)]]),
    ...(result.objective === "sum" ? [total, longest] : [longest, total]),
  ];
  const run = `${algorithm} ${ENDINGS[stopReason]} after ${seconds.toFixed(1)} s`;
  const figures = [
    objective,
    ["Lower bound", boundText(result, report)],
    ...others,
    ...priceRows(result, report),
    ["Run", `${run}, with ${intervalsText(intervalsPerVertex)}`],
  ];
  return [...columns(figures), ...longestActive(result, report, nameOf)];
}

function priceRows(result: Solution, report: ReadReport): string[][] {
  const { intervalCost } = result.exact;
  if (intervalCost === undefined) return [];
  const pause = `two intervals of one vertex are at least ${formatSpan(Number(intervalCost), report)} apart`;
  return [
    ["Intervals", intervalCount(result.timeline).toLocaleString("en-US")],
    ["Interval cost", `${spanText(intervalCost, report)}: ${pause}`],
  ];
}

export function intervalCount(timeline: Timeline): number {
  let count = 0;
  for (const { length } of timeline.values()) count += length;
  return count;
}

function boundText({ exact, lowerBound, gap, optimal }: Solution, report: ReadReport): string {
  if (optimal) return "the same: this timeline is proven optimal";
  if (lowerBound === 0) return "none proven";
  return `${spanText(exact.lowerBound, report)}, so this timeline is ${describeGap(gap)}`;
}

function longestActive({ timeline }: Solution, report: ReadReport, nameOf: (vertex: string) => string): string[] {
  const spans = Array.from(timeline, (entry) => ({ entry, span: timelineSpan(new Map([entry])) }))
    .filter(({ span }) => span > 0)
    .sort((a, b) => b.span - a.span);
  if (spans.length === 0) return [];
  const rows = spans.slice(0, LISTED_VERTICES).map(({ entry: [vertex, intervals], span }) => {
    const period = periodText(intervals[0][0], intervals[intervals.length - 1][1], report);
    const pieces = intervals.length > 1 ? `, in ${intervals.length} intervals` : "";
    return ["", printable(shortName(nameOf(vertex))), formatSpan(span, report), period + pieces];
  });
  const others = spans.length - rows.length;
  const rest = others > 0 ? [`  and ${others.toLocaleString("en-US")} more with a span above 0`] : [];
  return ["", "Longest active:", ...columns(rows, [2]), ...rest];
}
