import { intervalCostOf } from "@tc/analyze";
import { describeReading, formatSpan, resultJson, type TimeStyle } from "@tc/io";
import { OptionError, type Solution } from "@tc/model";
import { describeGap } from "@tc/model/algorithm";
import type { RunOptions } from "@tc/registry";
import { spanByIntervalCost, spanByIntervals } from "@tc/solve";
import { noteUnshown } from "../analysis-outputs.js";
import { abortOnInterrupt } from "../interrupt.js";
import { type ReadFlags, readLog } from "../read-log.js";
import { intervalCount, progressText } from "../summary.js";
import { columns, note, noteOne, print, printJson, withProgressLine } from "../terminal.js";

const BAR_WIDTH = 20;
const DEFAULT_COUNTS = 6;

interface Flags extends ReadFlags, Pick<RunOptions, "objective" | "timeLimit" | "threads" | "seed"> {
  intervals?: number | number[];
  intervalCost?: string;
  json?: boolean;
}

export async function sweepCommand(file: string[], flags: Flags): Promise<void> {
  const { objective, timeLimit, threads, seed, intervals = DEFAULT_COUNTS, intervalCost, json, ...reading } = flags;
  const prices = intervalCost?.split(",").map((text) => text.trim());
  const limits = [flags.intervals ?? []].flat();
  for (const price of prices ?? []) intervalCostOf(price);
  if (prices !== undefined && limits.length > 1) {
    throw new OptionError("sweep varies one thing. With --interval-cost, give --intervals one number or leave it out.");
  }
  noteUnshown(reading, []);
  const { graph, report } = await readLog(file, reading);
  note(describeReading(report));
  const counts = Array.isArray(intervals) ? intervals : Array.from({ length: intervals }, (_, i) => i + 1);
  const costs = prices?.map((price) => intervalCostOf(price, report, noteOne));

  const signal = abortOnInterrupt();
  const results = await withProgressLine((show) => {
    let done = 0;
    const onProgress: RunOptions["onProgress"] = (state) => {
      const row = prices ? `Interval cost ${prices[done]}` : `K = ${counts[done]}`;
      show(`${row}. ${progressText(state, report, { intervalCost: costs?.[done] })}`);
    };
    const options = { objective, timeLimit, threads, seed, signal, onProgress, onSolution: () => done++ };
    return costs
      ? spanByIntervalCost(graph, costs, { ...options, intervalsPerVertex: limits[0] })
      : spanByIntervals(graph, counts, options);
  });
  if (signal.aborted) note(["Interrupted: the last rows are missing, or longer than they need be."]);
  await (json ? printJson(results.map(jsonRow)) : print((costs ? costTable : countTable)(results, report)));
}

/** Its figures are spelled as in a result. */
function jsonRow(solution: Solution): object {
  const { intervalsPerVertex, exact, timeline, gap, optimal, stopReason } = solution;
  const spelled = JSON.parse([...resultJson({ ...solution, timeline: new Map() })].join(""));
  const figures = Object.keys(exact).map((name) => [name, spelled[name]]);
  const intervals = intervalCount(timeline);
  return { intervalsPerVertex, ...Object.fromEntries(figures), intervals, gap, optimal, stopReason };
}

function countTable(results: readonly Solution[], style: TimeStyle): string[] {
  const figure = results[0].objective === "max" ? "maxSpan" : "span";
  const rows = results.map((result) => {
    const share = result[figure] / (results[0][figure] || 1);
    return [
      String(result.intervalsPerVertex),
      ...spanCells(result.exact[figure], style),
      ...boundCells(result),
      `${(100 * share).toFixed(1)}%`,
      "#".repeat(Math.ceil(BAR_WIDTH * share)),
    ];
  });
  const heading = withUnit(figure === "span" ? "span" : "longest", style);
  return columns([["K", heading, "", "bound", "over optimum", "of first"], ...rows], [0, 1, 2, 3, 4, 5]);
}

function costTable(results: readonly Solution[], style: TimeStyle): string[] {
  const rows = results.map((result) => {
    const { intervalCost = "0", span, cost = span } = result.exact;
    const intervals = String(intervalCount(result.timeline));
    return [...spanCells(intervalCost, style), ...spanCells(span, style), intervals, cost, ...boundCells(result)];
  });
  const [price, span, cost] = ["interval cost", "span", "cost"].map((heading) => withUnit(heading, style));
  const headings = [price, "", span, "", "intervals", cost, "bound", "over optimum"];
  return columns([headings, ...rows], [...headings.keys()]);
}

function spanCells(exact: string, style: TimeStyle): string[] {
  return [exact, style.timeUnit === undefined ? "" : formatSpan(Number(exact), style)];
}

function boundCells({ exact, optimal, lowerBound, gap }: Solution): string[] {
  return [
    exact.lowerBound,
    optimal ? "optimal" : lowerBound > 0 ? describeGap(gap).replace(/( above)? the optimum$/, "") : "unknown",
  ];
}

function withUnit(heading: string, { timeUnit }: TimeStyle): string {
  return timeUnit === undefined ? heading : `${heading} (${timeUnit})`;
}
