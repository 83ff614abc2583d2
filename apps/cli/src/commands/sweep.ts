import { describeReading, formatSpan, type TimeStyle } from "@tc/io";
import type { Solution } from "@tc/model";
import { parseDecimal, spellDecimal, ZERO } from "@tc/model/internal";
import type { RunOptions } from "@tc/registry";
import { spanByIntervals } from "@tc/solve";
import { abortOnInterrupt } from "../interrupt.js";
import { type ReadFlags, readLog } from "../read-log.js";
import { progressText } from "../summary.js";
import { columns, note, print, printJson, withProgressLine } from "../terminal.js";
import { gapText } from "../wording.js";

const BAR_WIDTH = 20;

interface Flags extends ReadFlags, Pick<RunOptions, "objective" | "timeLimit" | "threads" | "seed"> {
  intervals: number[];
  json?: boolean;
}

export async function sweepCommand(file: string, flags: Flags): Promise<void> {
  const { graph, report } = await readLog(file, flags);
  note(describeReading(report));
  const { objective, timeLimit, threads, seed } = flags;
  const options = { objective, timeLimit, threads, seed, signal: abortOnInterrupt() };
  const results = await withProgressLine((show) => {
    let done = 0;
    return spanByIntervals(graph, flags.intervals, {
      ...options,
      onSolution: () => done++,
      onProgress: (state) => show(`K = ${flags.intervals[done]}. ${progressText(state, report)}`),
    });
  });
  if (options.signal.aborted) note(["Interrupted: the last rows are missing, or longer than they need be."]);
  await (flags.json ? printJson(results.map(jsonRow)) : print(table(results, report)));
}

function jsonRow({ intervalsPerVertex, exact, gap, optimal, stopReason }: Solution): object {
  const figures = Object.entries(exact).map(([name, text]) => [name, spellDecimal(parseDecimal(text) ?? ZERO)]);
  return { intervalsPerVertex, ...Object.fromEntries(figures), gap, optimal, stopReason };
}

function table(results: readonly Solution[], style: TimeStyle): string[] {
  const figure = results[0]?.objective === "max" ? "maxSpan" : "span";
  const rows = results.map((result) => {
    const share = result[figure] / (results[0][figure] || 1);
    return [
      String(result.intervalsPerVertex),
      result.exact[figure],
      style.timeUnit === undefined ? "" : formatSpan(result[figure], style),
      result.optimal ? "optimal" : result.lowerBound > 0 ? gapText(result.gap) : "unknown",
      `${(100 * share).toFixed(1)}%`,
      "#".repeat(Math.ceil(BAR_WIDTH * share)),
    ];
  });
  const heading = (figure === "span" ? "span" : "longest") + (style.timeUnit ? ` (${style.timeUnit})` : "");
  return columns([["K", heading, "", "gap", "of first"], ...rows], [0, 1, 2, 3, 4]);
}
