import type { EventList, TimelineEvent } from "@tc/events";
import { counted, formatCount, spanInUnits } from "@tc/model/internal";
import { formatStart, type TickScale } from "./clock.js";
import { displayName } from "./text.js";

/** An event in words, for the terminal and the pictures alike. Each part is printable. */
export interface EventWords {
  readonly who: string;
  readonly when: string;
  readonly lasting: string;
  /** The listed partners, each with its count. */
  readonly partners: readonly string[];
  readonly partnerCount: number;
  readonly selfLoops: number;
  /** Empty unless the other side explains the event as well. */
  readonly tie: string;
}

/** From this share of its interactions with one partner, an event is one between two vertices. */
const PAIR_SHARE = 3 / 4;

/** What the words are made from, whether vertices go by id or by number. */
interface Figures<Vertex> extends Pick<TimelineEvent, "span" | "interactions" | "partnerCount" | "selfLoops" | "tied"> {
  readonly vertex: Vertex;
  readonly partners: readonly { vertex: Vertex; interactions: number }[];
}

export function describeEvent<Vertex>(
  event: Figures<Vertex>,
  startTick: number,
  clock: TickScale,
  nameOf: (vertex: Vertex) => string,
): EventWords {
  const { vertex, span, interactions, partners, partnerCount, selfLoops, tied } = event;
  const isPair = partners[0]?.interactions >= PAIR_SHARE * interactions;
  return {
    who: displayName(nameOf(vertex)),
    when: formatStart(clock, startTick, span),
    lasting: span === 0 ? "an instant" : spanInUnits(span, clock.unit, "words"),
    partners: partners.map((each) => `${displayName(nameOf(each.vertex))} (${formatCount(each.interactions)})`),
    partnerCount,
    selfLoops,
    tie: isPair
      ? `either of the two could explain ${tied ? "" : "most of "}this`
      : tied
        ? "its partners could explain this as well"
        : "",
  };
}

/** The first `count` partners, and how many more there are. */
export function describePartners({ partners, partnerCount, selfLoops }: EventWords, count: number): string {
  const named = [...partners.slice(0, count), ...(selfLoops > 0 ? [`itself (${formatCount(selfLoops)})`] : [])];
  const rest = partnerCount - Math.min(count, partners.length);
  return named.length === 0 ? "nobody" : `${named.join(", ")}${rest > 0 ? ` and ${formatCount(rest)} more` : ""}`;
}

/** As many partners as fit, of up to three, and at least one. */
export function fitPartners(words: EventWords, fits: (text: string) => boolean): string {
  const forms = [3, 2, 1].map((count) => describePartners(words, count));
  return forms.find(fits) ?? forms[2].replace(/ and [\d,]+ more$/, ", ...");
}

/** What follows the partners in a sentence. */
export function describeTie({ tie }: EventWords): string {
  return tie && `; ${tie}`;
}

/** When an event began, in a form that a sentence can hold. */
export function describeStart({ isDate }: TickScale, { when }: EventWords): string {
  return isDate ? when : `from ${when}`;
}

/** How much of the log the listed events explain, and how much none does. */
export function describeShare({ events, eventCount, interactions, explained, uncovered }: EventList): string {
  const { length } = events;
  const lacking = `${counted(uncovered, "interaction has", "interactions have")} no event.`;
  if (length === 0) return interactions === 0 ? "There are no interactions, and so no events." : lacking;
  const subject =
    length < eventCount
      ? `${length === 1 ? "This one" : `These ${formatCount(length)}`} of ${counted(eventCount, "event")}`
      : length === 1
        ? "This event"
        : `These ${formatCount(length)} events`;
  const share =
    explained === interactions
      ? interactions === 1
        ? "the one interaction"
        : `all ${formatCount(interactions)} interactions`
      : `${formatCount(explained)} of ${counted(interactions, "interaction")} (${formatShare(explained / interactions)})`;
  return `${subject} ${length === 1 ? "explains" : "explain"} ${share}.${uncovered > 0 ? ` ${lacking}` : ""}`;
}

/** Never rounded up to all. */
function formatShare(share: number): string {
  return `${Math.min(99, 100 * share).toLocaleString("en-US", { maximumSignificantDigits: 2 })}%`;
}

/** What a price means for the events. */
export function describePrice({ unit }: TickScale, intervalCost: number): string {
  return `two events of one vertex are at least ${spanInUnits(intervalCost, unit, "words")} apart`;
}
