import { rangeTest } from "@tc/io";
import { OptionError, recordedGraph, type Time } from "@tc/model";
import { quote } from "@tc/model/algorithm";
import type { PlottedResult, StoryWording } from "@tc/plot";
import type { Telling } from "@tc/plot/internal";
import type { Story } from "@tc/stories";
import type { Choice, Narrator } from "@tc/stories/internal";
import type { Log } from "./log.js";

/** Which stories to give. The log stays whole, so it still shows what is usual. */
export interface StoryFilter {
  /** Only those in which this vertex took part, by id or label; of several, any. */
  with?: string | readonly string[];
  /** Only those that reach into this range, spelled as `from` and `to` are. */
  since?: Time;
  until?: Time;
  top?: number;
}

/** The stories that a person reads first. */
export interface Digest {
  /** The notable ones, and of like ones the first. */
  readonly stories: Story[];
  /** How many fit the filter, listed or not: in all, and notable ones. */
  readonly count: number;
  readonly notable: number;
  /** How to put them into words, for `presenterOf` of `@tc/plot`. */
  readonly wording: StoryWording;
}

const SUGGESTED_NAMES = 3;

/** Tells a log's stories under any filter. It finds them once, when they are first asked for. */
export class Teller {
  private found: Narrator | undefined;

  private constructor(
    private readonly log: Log,
    private readonly find: () => Narrator,
  ) {}

  /** The method is loaded only where it may be needed. */
  static async of(log: Log, solution: PlottedResult, hasStories: boolean): Promise<Teller> {
    const method = hasStories ? await import("@tc/stories/internal") : undefined;
    return new Teller(log, () => {
      if (method === undefined)
        throw new OptionError("Stories count records, which were not kept. Pass records: true.");
      const { graph, records = recordedGraph(graph).records, vertices } = log;
      return new method.Narrator({ graph, records }, solution, vertices);
    });
  }

  private get narrator(): Narrator {
    this.found ??= this.find();
    return this.found;
  }

  /** In order of rank, each made when it is asked for. */
  tell(choice: Choice): Iterable<Story> {
    return this.narrator.tell(choice);
  }

  explain(choice: Choice): ReturnType<Narrator["explain"]> {
    return this.narrator.explain(choice);
  }

  /** For a picture: the stories of the digest, and those that are like them. */
  telling({ top = Infinity, ...choice }: Choice): Telling {
    const { narrator, log } = this;
    const stories: Story[] = [];
    const awaited = new Set<number>();
    let firsts = 0;
    for (const story of narrator.tell(choice)) {
      if (!story.notable || (firsts >= top && awaited.size === 0)) break;
      if (story.like === undefined ? firsts++ >= top : !awaited.delete(story.id)) continue;
      stories.push(story);
      for (const id of story.alike ?? []) awaited.add(id);
    }
    return {
      stories,
      records: log.records ?? recordedGraph(log.graph).records,
      notable: narrator.count().notable,
      wording: wordingOf(log, choice),
      courseOf: (story, mostSteps) => narrator.courseOf(story, mostSteps),
    };
  }

  digest(choice: Choice): Digest {
    const stories = [...this.narrator.tell({ ...choice, isBrief: true })];
    return { stories, ...this.narrator.count(choice), wording: wordingOf(this.log, choice) };
  }
}

/** Refuses a name or a time that the log cannot have. */
export async function choiceOf(log: Log, { with: names, since, until, top }: StoryFilter): Promise<Choice> {
  const { graph, report, clock } = log;
  const terms = report ?? { ...clock, times: graph.scale.kind === "date" ? "dates" : "numbers" };
  return {
    top,
    vertices: names === undefined ? undefined : [names].flat().flatMap((name) => verticesNamed(String(name), log)),
    reaches: (since ?? until) === undefined ? undefined : await rangeTest({ since, until }, terms),
  };
}

/** By id or label: exactly where that fits, and otherwise whatever the case, the accents and a leading mark. */
function verticesNamed(name: string, { graph: { keys }, vertices }: Log): string[] {
  const fold = (text: string): string =>
    text
      .normalize("NFKD")
      .replace(/\p{M}|^[@#]/gu, "")
      .toLowerCase();
  const those = (fits: (text: string) => boolean): string[] =>
    keys.filter((key) => fits(key) || fits(vertices.get(key)?.label ?? key));
  const [exact, wanted] = [those((text) => text === name), fold(name)];
  const found = exact.length > 0 ? exact : those((text) => fold(text) === wanted);
  if (found.length > 0) return found;
  const near = those((text) => fold(text).includes(wanted)).sort((a, b) => a.length - b.length);
  const hint = near
    .slice(0, SUGGESTED_NAMES)
    .map((key) => quote(vertices.get(key)?.label ?? key))
    .join(" or ");
  throw new OptionError(`--with ${quote(name)} is no id or label in the log.${hint && ` Did you mean ${hint}?`}`);
}

function wordingOf({ report, records, vertices }: Log, { vertices: focus }: Choice): StoryWording {
  const { chosen, columns = [] } = report ?? {};
  const nameOf = (column = 0): string => columns[column - 1] ?? "";
  const isPost = chosen?.isPost || (chosen !== undefined && chosen.text === chosen.target);
  const noun = report?.noun ?? (isPost ? "post" : /subject/i.test(nameOf(chosen?.text)) ? "mail" : "record");
  const weight = nameOf(chosen?.weight) ? `total ${quote(nameOf(chosen?.weight))}` : "total weight";
  return { vertices, focus, noun, weight: records?.weights && weight };
}
