import type { Records, TemporalGraph } from "@tc/model";
import type { Story } from "@tc/stories";
import { type TickScale, tickOf } from "./clock.js";
import { type StoryWording, type StoryWords, storyDescriber } from "./describe-story.js";
import type { Series } from "./series.js";

/** A log's stories, for a picture. */
export interface Telling {
  readonly records: Records;
  /** Notable ones in order of rank, each with those that are like it. */
  readonly stories: readonly Story[];
  /** How many notable stories the log has, among these or not. */
  readonly notable: number;
  readonly wording: StoryWording;
  courseOf(story: Story, mostSteps: number): Required<Series>;
}

/** A story as a picture holds it: in ticks, over numbered vertices, and in words. */
export interface Card extends Pick<Story, "id" | "count" | "expected" | "like">, Omit<StoryWords, "who"> {
  readonly start: number;
  readonly end: number;
  readonly centres: readonly number[];
  readonly who: string;
}

/** `fits` says how many names there is room for. */
export function cardMaker(
  graph: TemporalGraph,
  clock: TickScale,
  wording: StoryWording,
  fits: (who: string) => boolean,
): (story: Story) => Card {
  const describe = storyDescriber(graph, clock, wording);
  return (story) => {
    const { id, count, expected, like, about } = story;
    const words = describe(story);
    return {
      ...{ id, count, expected, like, ...words },
      ...{ start: tickOf(graph, story.start), end: tickOf(graph, story.end) },
      centres: story.centres.map((key) => graph.indexOf(key)),
      who: words.who(fits),
      example: about?.includes(words.example) ? "" : words.example,
    };
  };
}
