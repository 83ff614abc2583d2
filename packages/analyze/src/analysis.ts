import { type EventList, type EventOptions, events, type TimelineEvent } from "@tc/events";
import { OptionError, type Progress } from "@tc/model";
import { quote } from "@tc/model/algorithm";
import type { PlottedResult } from "@tc/plot";
import type { Story } from "@tc/stories";
import type { Result } from "./algorithms/algorithm.js";
import { FORMATS, type Format } from "./formats.js";
import { otherCostsThan } from "./interval-cost.js";
import type { Log } from "./log.js";
import { DISPLAY_OPTIONS, FILTER_OPTIONS, knownOptions } from "./option-names.js";
import type { DisplayOptions, LogOptions } from "./options.js";
import { viewOf } from "./pictures.js";
import { choiceOf, type Digest, type StoryFilter, Teller } from "./teller.js";

/** A log, a timeline of it, and what that tells. A saved result's solution holds only what its file could. */
export interface Analysis<Solved extends PlottedResult = Result> extends Log {
  readonly solution: Solved;
  /** The most surprising first, those that are not notable too, unless filtered. They are found when first asked for. */
  readonly stories: Story[];
  /** All of them, the busiest first, unless `top` or `order` was given. They are ranked when first asked for. */
  readonly events: TimelineEvent[];
  /** What the user should know, in sentences: of the reading, of the options and of the run. */
  readonly notes: readonly string[];
  /** What is wrong with a saved result. */
  readonly faults: readonly string[];
  /** The solver's reports of progress, and the time that it took; none and 0 for a saved result. */
  readonly history: readonly Progress[];
  readonly seconds: number;
  /** Values of `intervalCost` to try next; absent without a price. */
  readonly otherCosts?: { readonly finer: string; readonly coarser: string };
  /** The notable stories, with like ones as one, as the screen lists them. */
  digest(filter?: StoryFilter): Promise<Digest>;
  /** Some of the events, and how much of the log they explain. */
  list(options?: Pick<EventOptions, "top" | "order" | "maxPartners">): EventList;
  /** A file's contents. These options win over those of the call that made the analysis. */
  text(format: Format, options?: DisplayOptions): Promise<string>;
  /** The same in pieces, for what one string cannot hold. */
  chunks(format: Format, options?: DisplayOptions): Promise<Iterable<string>>;
  /** What `mountViewer` of `@tc/plot` shows, as bytes that a worker can carry: by default the stories, or the timeline alone. */
  view(first?: "stories" | "timeline", options?: DisplayOptions): Promise<Uint8Array>;
}

type Outcome<Solved extends PlottedResult> = Pick<
  Analysis<Solved>,
  "solution" | "notes" | "faults" | "history" | "seconds"
>;

export async function analysisFrom<Solved extends PlottedResult>(
  log: Log,
  outcome: Outcome<Solved>,
  options: DisplayOptions & Pick<LogOptions, "onNote" | "records">,
): Promise<Analysis<Solved>> {
  const { graph, vertices, report, clock } = log;
  const { solution, history, notes, faults } = outcome;
  const teller = await Teller.of(log, solution, log.records !== undefined || options.records !== false);
  const choice = await choiceOf(log, options);
  const digest: Analysis["digest"] = async (own = {}) =>
    teller.digest(await choiceOf(log, { ...options, ...knownOptions(own, FILTER_OPTIONS, "digest") }));
  const list: Analysis["list"] = (own = {}) => {
    const {
      top = options.top,
      order = options.order,
      maxPartners,
    } = knownOptions(own, ["top", "order", "maxPartners"], "list");
    return events(graph, solution, { top, order, maxPartners, vertices });
  };
  const subject = { ...log, solution, history, list, teller };
  const chunks: Analysis["chunks"] = async (format, own = {}) => {
    if (!Object.hasOwn(FORMATS, format)) {
      throw new OptionError(`There is no format ${quote(format)}. Choose one of ${Object.keys(FORMATS).join(", ")}.`);
    }
    return FORMATS[format](subject, { ...options, ...knownOptions(own, DISPLAY_OPTIONS, format) });
  };
  const view: Analysis["view"] = async (first = "stories", own = {}) => {
    if (first !== "stories" && first !== "timeline") {
      throw new OptionError(`A view is of "stories" or "timeline", not ${quote(first)}.`);
    }
    return viewOf(subject, first, { ...options, ...knownOptions(own, DISPLAY_OPTIONS, "view") });
  };
  let told: Story[] | undefined;
  let ranked: TimelineEvent[] | undefined;
  return {
    ...{ ...log, ...outcome, list, digest, chunks, view },
    notes: [...(report?.notes ?? []), ...notes, ...faults, ...(solution.notes ?? [])],
    otherCosts: solution.intervalCost ? otherCostsThan(solution.intervalCost, clock) : undefined,
    text: async (format, own) => [...(await chunks(format, own))].join(""),
    get stories(): Story[] {
      told ??= [...teller.tell(choice)];
      return told;
    },
    get events(): TimelineEvent[] {
      ranked ??= list().events;
      return ranked;
    },
  };
}

/** A listener that keeps each note for the analysis, and passes it on. */
export function noting(notes: string[], onNote: LogOptions["onNote"]): (note: string) => void {
  return (note) => {
    notes.push(note);
    onNote?.(note);
  };
}
