import type { EventList, TimelineEvent } from "@tc/events";
import type { Progress, Solution, SolverOptions, TemporalGraph, Time } from "@tc/model";
import type { Story } from "@tc/stories";
import { clockOf, formatTick, tickOf } from "./clock.js";
import { describeValue, valueName } from "./describe.js";
import { describeEvent, describePrice, describeShare, fitPartners } from "./describe-event.js";
import { type StoryWording, type StoryWords, storyDescriber } from "./describe-story.js";
import { drawConvergence } from "./draw/draw-convergence.js";
import { drawSummary } from "./draw/draw-summary.js";
import { formatSpan } from "./duration.js";
import type { ClockOptions } from "./options.js";
import type { Measures } from "./scene.js";

/** Shows the figures of one log as its pictures do. All of it is for people, so its wording may change. */
export interface Presenter {
  /** The zone in which dates are shown; undefined where times are not dates. */
  readonly timeZone: string | undefined;
  time(time: Time): string;
  span(span: number): string;
  /** What a price means for the events, as a clause. */
  price(intervalCost: number): string;
  /** A sentence on how much of the log some events explain. */
  share(list: EventList): string;
  /** A sentence on a solution's value, and how good that is known to be. */
  value(solution: Solution): string;
  /** `tie` is empty unless the other side explains the event as well. `partners` names as many as fit. */
  event(
    event: TimelineEvent,
    nameOf: (vertex: string) => string,
  ): { who: string; when: string; lasting: string; tie: string; partners(fits: (text: string) => boolean): string };
  /** What puts any story of the log into words. */
  stories(wording?: StoryWording): (story: Story) => StoryWords;
  /** A solution's main figures, as HTML for `@tc/plot/style.css`. */
  summaryHtml(solution: Solution): string;
  /** The best value and the bound against running time, likewise; empty while there is no cover. */
  progressHtml(history: readonly Progress[], problem: Pick<SolverOptions, "objective" | "intervalCost">): string;
}

export function presenterOf(graph: TemporalGraph, options: ClockOptions = {}): Presenter {
  const clock = clockOf(graph, options);
  const measuresOf = ({ timeline, span, maxSpan, intervalCost = 0 }: Solution): Measures => {
    const intervals = [...timeline.values()].reduce((count, { length }) => count + length, 0);
    const counts = { vertices: graph.order, interactions: graph.size, uncovered: 0, intervals };
    return {
      clock,
      intervalCost,
      totals: { ...counts, span: span / clock.tickSpan, maxSpan: maxSpan / clock.tickSpan },
    };
  };
  return {
    timeZone: clock.isDate ? clock.timeZone : undefined,
    time: (time) => formatTick(clock, tickOf(graph, time)),
    span: (span) => formatSpan(clock, span),
    price: (intervalCost) => describePrice(clock, intervalCost),
    share: describeShare,
    value: (solution) => describeValue(measuresOf(solution), solution),
    event(event, nameOf) {
      const words = describeEvent(event, tickOf(graph, event.start), clock, nameOf);
      const { who, when, lasting, tie } = words;
      return { who, when, lasting, tie, partners: (fits) => fitPartners(words, fits) };
    },
    stories: (wording = {}) => storyDescriber(graph, clock, wording),
    summaryHtml: (solution) => drawSummary(measuresOf(solution), solution),
    progressHtml: (history, problem) => drawConvergence(history, clock, valueName(problem)),
  };
}
