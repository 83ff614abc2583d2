import { analyzeFile, type FileAnalysis } from "@tc/analyze/node";
import { InputError, type RecordedGraph } from "@tc/model";
import { Narrator, type Settings, TUNING } from "@tc/stories/internal";
import { mean } from "../measure.js";
import { Report } from "../report.js";
import { BASELINES, baselineLists } from "../stories/baselines.js";
import { tcover } from "../stories/command.js";
import { type Entry, type LabelledLog, labelledLogs, type Score, scoreOf } from "../stories/known-events.js";
import type { Suite } from "../suite.js";

const [MINUTE, HOUR, DAY] = [60, 3600, 86_400];
const BIN_WIDTHS = [MINUTE, 10 * MINUTE, HOUR, 6 * HOUR, DAY, 7 * DAY, 30 * DAY];
const TARGETS = { precision: 0.46, hitsInTen: 9 };

/** The other values of each setting that bears on the ranks. */
const ALTERNATIVES: Partial<Record<keyof Settings, number[]>> = {
  trafficShare: [0.3, 0.7],
  widening: [0.025, 0.1],
  rise: [3, 6],
  peakPrice: [2, 5],
  partnerWeight: [0, 2],
  joinShare: [0.2, 0.45],
  company: [0, 16],
  passiveShare: [0.25, 1],
  twinCosine: [0.5, 0.8],
};

interface Solved extends LabelledLog {
  analysis: FileAnalysis;
}

export const stories: Suite = {
  name: "stories",
  title: "Known events among the stories",
  needsNetworks: false,
  async run({ folder, seed }) {
    if (folder === undefined) throw new InputError("It needs a folder with a labelled.tsv.");
    const logs: Solved[] = [];
    for (const log of labelledLogs(folder))
      logs.push({ ...log, analysis: await analyzeFile(log.path, { ...log.reading, seed }) });
    againstBaselines(logs);
    withSettingsFromOthers(logs);
    await withOtherTimelines(logs);
  },
};

function againstBaselines(logs: readonly Solved[]): void {
  const report = new ScoreReport(
    "Average precision, and hits among the first ten. Baselines have each log's best bins.",
    logs,
  );
  const binned = logs.map((log) =>
    BIN_WIDTHS.map((width) => baselineLists(log.analysis as RecordedGraph, width).map((list) => scoreOf(list, log))),
  );
  const baselines = Object.keys(BASELINES).map((name, i) =>
    report.add(
      name,
      binned.map((byWidth) => best(byWidth, (scores) => scores[i].precision)[i]),
    ),
  );
  const listOf = <T>(command: string, { path, reading }: LabelledLog): T[] =>
    JSON.parse(tcover(command, path, { ...reading, json: true }).stdout)[command];
  type Event = Entry & { vertex: string; partners: { vertex: string }[] };
  const named = (event: Event): Entry => ({ ...event, names: [event, ...event.partners].map(({ vertex }) => vertex) });
  report.add(
    "`tcover events`",
    logs.map((log) => scoreOf(listOf<Event>("events", log).map(named), log)),
  );
  const own = report.add(
    "`tcover stories`",
    logs.map((log) => scoreOf(listOf("stories", log), log)),
  );
  report.atLeast("mean average precision", [own.precision], TARGETS.precision, (value) => value.toFixed(3));
  report.atLeast("hits", [own.hits], TARGETS.hitsInTen * logs.length, String);
  report.all(
    "ahead of a baseline in the mean",
    baselines.map(({ precision }) => own.precision > precision),
  );
  report.finish();
}

function withSettingsFromOthers(logs: readonly Solved[]): void {
  const report = new ScoreReport(
    "One setting changed. In the last row, each takes its best value on the other logs.",
    logs,
  );
  const usual = logs.map((log) => scoreWith(log));
  report.add("none", usual);
  const tried = Object.entries(ALTERNATIVES).map(([name, values]) => [
    { change: {}, scores: usual },
    ...values.map((value) => {
      const scores = logs.map((log) => scoreWith(log, { [name]: value }));
      report.add(`${name} ${value}`, scores);
      return { change: { [name]: value }, scores };
    }),
  ]);
  const heldOut = logs.map((log, i) => {
    const chosen = tried.map((each) => best(each, ({ scores }) => summed(scores.toSpliced(i, 1)).precision).change);
    return scoreWith(log, Object.assign({}, ...chosen));
  });
  report.add("**chosen on the others**", heldOut);
  report.finish();
}

async function withOtherTimelines(logs: readonly Solved[]): Promise<void> {
  const report = new ScoreReport("What the timeline adds.", logs);
  report.add(
    "its price alone",
    logs.map((log) => scoreWith(log, { passiveShare: 1 })),
  );
  for (const factor of [1 / 16, 1 / 4, 4, 16]) {
    const scores: Score[] = [];
    for (const log of logs) {
      const intervalCost = factor * Number(log.analysis.solution.intervalCost);
      scores.push(scoreOf((await analyzeFile(log.path, { ...log.reading, intervalCost })).stories as Entry[], log));
    }
    report.add(`a timeline at ${factor} times the price`, scores);
  }
  report.finish();
}

function scoreWith(log: Solved, change: Partial<Settings> = {}): Score {
  const { graph, records, solution } = log.analysis;
  // Text has no part in the ranks.
  const recorded = { graph, records: { ...records, texts: undefined } } as RecordedGraph;
  return scoreOf(new Narrator(recorded, solution, undefined, { ...TUNING, ...change }).tell() as Iterable<Entry>, log);
}

function best<T>(items: readonly T[], measure: (item: T) => number): T {
  return items.reduce((a, b) => (measure(b) > measure(a) ? b : a));
}

function summed(scores: readonly Score[]): Score {
  return {
    precision: mean(scores.map(({ precision }) => precision)),
    hits: scores.reduce((sum, { hits }) => sum + hits, 0),
  };
}

/** A table with a column for each log. */
class ScoreReport extends Report {
  constructor(caption: string, logs: readonly LabelledLog[]) {
    super(caption, ["", ...logs.map(({ name }) => name), "mean, sum"]);
  }

  add(name: string, scores: readonly Score[]): Score {
    const all = summed(scores);
    this.row(name, ...[...scores, all].map(({ precision, hits }) => `${precision.toFixed(3)}, ${hits}`));
    return all;
  }
}
