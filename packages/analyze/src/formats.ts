import { events, explain, vertexNamer } from "@tc/events";
import {
  certificateJson,
  eventsCsv,
  eventsJson,
  explanationCsv,
  recordsCsv,
  resultCsv,
  resultGexf,
  resultJson,
  storiesCsv,
  storiesJson,
} from "@tc/io";
import { OptionError, type Solution } from "@tc/model";
import { requireCount } from "@tc/model/algorithm";
import type { PlottedResult } from "@tc/plot";
import type { Story } from "@tc/stories";
import type { Result } from "./algorithms/algorithm.js";
import type { DisplayOptions } from "./options.js";
import { storiesPage, storiesSvg, timelinePicture } from "./pictures.js";
import { choiceOf, type StoryFilter } from "./teller.js";
import type { Subject, Writer } from "./writer.js";

export type Format =
  | `stories.${"json" | "csv" | "svg" | "html"}`
  | "records.csv"
  | `${"events" | "result"}.${"json" | "csv"}`
  | `timeline.${"svg" | "html" | "gexf"}`
  | "explained.csv"
  | "certificate.json";

/** Every file that an analysis can be written as. Of those with one extension, the first is the usual one. */
export const FORMATS: Readonly<Record<Format, Writer>> = {
  "stories.json": async (subject, filter) => {
    const { exact, intervalCost = 0, gap = 1 } = subject.solution;
    return storiesJson(await storiesOf(subject, filter), { intervalCost: exact?.intervalCost ?? intervalCost, gap });
  },
  "stories.csv": async (subject, filter) =>
    storiesCsv(await storiesOf(subject, filter), vertexNamer(subject.graph, subject.vertices)),
  "stories.svg": storiesSvg,
  "stories.html": storiesPage,
  "records.csv": async (subject, filter) => {
    const { storyIds, notable } = subject.teller.explain(await choiceOf(subject, filter));
    return recordsCsv(storyIds, (id) => notable.has(id));
  },
  "events.json": ({ list }, { top, order }) => eventsJson(list({ top, order })),
  "events.csv": ({ list }, { top, order }) => eventsCsv(list({ top, order })),
  "explained.csv": ({ graph, solution }) => explanationCsv(graph, explain(graph, solution)),
  "timeline.svg": timelinePicture("plotTimeline"),
  "timeline.html": timelinePicture("plotPage"),
  "timeline.gexf": ({ graph, solution }, { onNote }) => resultGexf(graph, solution, { onNote }),
  "result.json": ({ solution }) => resultJson(solved(solution)),
  "result.csv": ({ solution }) => resultCsv(solution),
  "certificate.json": ({ solution }) => certificateJson(certificateOf(solution)),
};

/** Refuses now what would be refused after the solver's work, by listing and drawing nothing with the same options. */
export async function checkDisplayOptions({ top, order, title, sort, rows, width }: DisplayOptions): Promise<void> {
  events([], new Map(), { top, order });
  if (rows !== undefined && rows !== Infinity) requireCount("rows", rows);
  if ((title ?? sort ?? width) !== undefined)
    (await import("@tc/plot")).plotTimeline([], new Map(), { title, sort, width });
}

async function storiesOf(subject: Subject, filter: StoryFilter): Promise<Iterable<Story>> {
  return subject.teller.tell(await choiceOf(subject, filter));
}

function solved(result: PlottedResult): Solution {
  if ("input" in result) return result as Solution;
  throw new OptionError("Only a solver's own result is written as result.json. Write a saved one as result.csv.");
}

function certificateOf({
  certificate,
  algorithm = "A saved result",
}: Subject["solution"]): NonNullable<Result["certificate"]> {
  if (certificate !== undefined) return certificate;
  throw new OptionError(`${algorithm} gave no certificate. Ask for one with the option certificate.`);
}
