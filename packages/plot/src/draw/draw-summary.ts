import { describeGap } from "@tc/model/algorithm";
import { counted, formatCount } from "@tc/model/internal";
import { formatCost } from "../describe.js";
import { formatSpan, formatTicks } from "../duration.js";
import { tag, textTag } from "../markup.js";
import type { PlottedResult } from "../options.js";
import type { Measures } from "../scene.js";

const STOPS = new Map([
  ["time-limit", "ran until its time limit"],
  ["aborted", "stopped early: its best so far"],
  ["gap", "reached the gap asked for"],
]);

/** A result's main figures, each with what it means, as HTML. */
export function drawSummary(scene: Measures, result: PlottedResult): string {
  const { clock, totals, intervalCost } = scene;
  const { algorithm, objective, lowerBound, gap = 1, optimal, stopReason = "", notes = [] } = result;
  const figures = [
    ["Total active time", formatTicks(clock, totals.span), "the span of all bars"],
    ["Longest interval", formatTicks(clock, totals.maxSpan), "the longest single bar"],
  ];
  if (objective === "max") figures.reverse();
  if (intervalCost > 0) {
    figures.unshift(
      ["Cost", formatCost(scene), "active time, and the price of all intervals"],
      ["Interval cost", formatSpan(clock, intervalCost), `for each of ${counted(totals.intervals, "interval")}`],
    );
  }
  if (lowerBound !== undefined && totals.uncovered === 0) {
    const isProven = optimal || lowerBound > 0;
    const bounded = objective === "max" ? "longest interval" : intervalCost > 0 ? "cost" : "total";
    figures.push(
      [
        "Lower bound",
        isProven ? formatSpan(clock, lowerBound) : "none",
        isProven ? `no ${bounded} can be less` : "this run proved none",
      ],
      optimal
        ? ["Proven", "optimal", "the least possible"]
        : isProven
          ? ["Proven", ...describeGap(gap).split(/(?<=%|times) /)]
          : ["Proven", "nothing", "of how near the optimum is"],
    );
  }
  figures.push([
    "Interactions",
    formatCount(totals.interactions),
    `among ${counted(totals.vertices, "vertex", "vertices")}`,
  ]);
  if (algorithm !== undefined) figures.push(["Algorithm", algorithm, STOPS.get(stopReason) ?? "ran to its end"]);

  const items = figures.map(([term, value, meaning]) =>
    tag(
      "div",
      {},
      textTag("dt", {}, term) + tag("dd", {}, textTag("strong", {}, value) + textTag("small", {}, meaning)),
    ),
  );
  return (
    tag("dl", { class: "tc-figures" }, items.join("")) +
    notes.map((note) => textTag("p", { class: "tc-note" }, note)).join("")
  );
}
