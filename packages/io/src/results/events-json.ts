import type { EventList } from "@tc/events";
import { spellTime } from "@tc/model";
import { requireTime, spellDecimal } from "@tc/model/internal";
import { inChunks, jsonWithList } from "./chunks.js";

/** Events as JSON, one on each line. Times and spans are spelled as in a result. */
export function eventsJson({ events, exact, ...figures }: EventList): Iterable<string> {
  const head = { ...figures, intervalCost: spellSpan(exact.intervalCost) };
  return inChunks(jsonWithList(head, "events", spelled(events)));
}

function* spelled(events: EventList["events"]): Generator<object> {
  for (const { exact, ...event } of events) {
    const [start, end] = [event.start, event.end].map(spellTime);
    yield { ...event, start, end, span: spellSpan(exact.span), saving: spellSpan(exact.saving) };
  }
}

function spellSpan(exact: string): number | string {
  return spellDecimal(requireTime(exact));
}
