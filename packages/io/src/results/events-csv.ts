import type { EventList, TimelineEvent } from "@tc/events";
import { spellTime } from "@tc/model";
import { inChunks } from "./chunks.js";
import { byteOrderMark, idCell, textCell } from "./csv-cells.js";

const COLUMNS = "id,vertex,label,group,start,end,span,interactions,alone,self_loops,saving,tied,partner_count";
const PARTNER_RANKS = [1, 2, 3, 4, 5];

/** Events as a table, with two columns for each of the five most frequent partners. */
export function eventsCsv({ events }: Pick<EventList, "events">): Iterable<string> {
  return inChunks(csvTexts(events));
}

function* csvTexts(events: readonly TimelineEvent[]): Generator<string> {
  const partnerColumns = PARTNER_RANKS.map((rank) => `partner_${rank},partner_${rank}_interactions`);
  yield `${byteOrderMark(textsOf(events))}${COLUMNS},${partnerColumns.join()}\n`;
  for (const { vertex, label = "", group = "", start, end, exact, partners, ...event } of events) {
    const cells = [
      ...[event.id, idCell(vertex), ...[label, group].map(textCell), spellTime(start), spellTime(end), exact.span],
      ...[event.interactions, event.alone, event.selfLoops, exact.saving, event.tied, event.partnerCount],
      ...PARTNER_RANKS.map((_, i) => (partners[i] ? `${idCell(partners[i].vertex)},${partners[i].interactions}` : ",")),
    ];
    yield `${cells.join()}\n`;
  }
}

function* textsOf(events: readonly TimelineEvent[]): Generator<string> {
  for (const { vertex, label = "", group = "", partners } of events) {
    yield* [vertex, label, group, ...partners.map((partner) => partner.vertex)];
  }
}
