import { spellTime } from "@tc/model";
import { requireTime, spellDecimal } from "@tc/model/internal";
import type { Story } from "@tc/stories";
import { inChunks, jsonWithList } from "./chunks.js";
import { byteOrderMark, textCell } from "./csv-cells.js";

const COLUMNS =
  "id,start,end,count,expected,surprise,notable,like,whole,group,who,centres,name_count,names,events,about,example_record,example_text";
/** A cell of a spreadsheet cannot hold thousands. */
const LISTED_NAMES = 20;
const LISTED_WHO = 5;

/** Stories as JSON, one on each line. `intervalCost` and `gap` are those of the timeline that they were found in. */
export function storiesJson(
  stories: Iterable<Story>,
  { intervalCost, gap }: { intervalCost: number | string; gap: number },
): Iterable<string> {
  const head = { version: 1, intervalCost: spellDecimal(requireTime(intervalCost)), gap };
  return inChunks(jsonWithList(head, "stories", spelled(stories)));
}

/** Stories as a table, with lists joined by semicolons. `nameOf` gives the labels of the column `who`. */
export function storiesCsv(stories: Iterable<Story>, nameOf: (vertex: string) => string = String): Iterable<string> {
  return inChunks(csvTexts(stories, nameOf));
}

/** A line for each record, from what `storyOfEachRecord` gives. `isNotable` tells of a story by its id. */
export function recordsCsv(storyIds: Int32Array, isNotable: (id: number) => boolean): Iterable<string> {
  return inChunks(recordTexts(storyIds, isNotable));
}

function* spelled(stories: Iterable<Story>): Generator<object> {
  for (const story of stories) {
    const examples = story.examples?.map((example) => ({ ...example, time: spellTime(example.time) }));
    yield { ...story, start: spellTime(story.start), end: spellTime(story.end), examples };
  }
}

function* csvTexts(stories: Iterable<Story>, nameOf: (vertex: string) => string): Generator<string> {
  const rows = Array.from(stories, ({ names, examples = [], ...story }) => {
    const list = (items: readonly (string | number)[] = []): string => textCell(items.join("; "));
    return [
      ...[story.id, spellTime(story.start), spellTime(story.end), story.count, story.expected, story.surprise],
      ...[story.notable, story.like, story.whole, textCell(story.group ?? "")],
      ...[list(names.slice(0, LISTED_WHO).map((name) => nameOf(name))), list(story.centres)],
      ...[names.length, list(names.slice(0, LISTED_NAMES)), list(story.events.slice(0, LISTED_NAMES))],
      ...[list(story.about), examples[0]?.record, textCell(examples[0]?.text ?? "")],
    ].join();
  });
  yield `${byteOrderMark(rows)}${COLUMNS}\n`;
  for (const row of rows) yield `${row}\n`;
}

function* recordTexts(storyIds: Int32Array, isNotable: (id: number) => boolean): Generator<string> {
  yield "record,story,notable\n";
  for (let i = 0; i < storyIds.length; i++) {
    yield storyIds[i] === 0 ? `${i + 1},,\n` : `${i + 1},${storyIds[i]},${isNotable(storyIds[i])}\n`;
  }
}
