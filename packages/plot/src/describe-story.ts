import { type VertexLabel, vertexNamer } from "@tc/events";
import type { TemporalGraph } from "@tc/model";
import {
  counted,
  formatCount,
  printable,
  requireTime,
  spanInUnits,
  spanUnit,
  subtractDecimals,
  toNumber,
} from "@tc/model/internal";
import type { Story } from "@tc/stories";
import { formatStart, type TickScale, tickOf } from "./clock.js";
import { displayName } from "./text.js";

/** A story in words, for the terminal and the pictures alike. Each part is printable, and empty where there is nothing to say. */
export interface StoryWords {
  readonly when: string;
  /** As in "for 3 hours" or "at one instant". */
  readonly lasting: string;
  /** As in "212 posts, where 9 are usual". */
  readonly amount: string;
  /** As in "and 6 more like it". */
  readonly more: string;
  /** As many of those who took part as fit. */
  who(fits: (text: string) => boolean): string;
  readonly about: string;
  /** One typical record's text, on one line. */
  readonly example: string;
}

export interface StoryWording {
  readonly vertices?: ReadonlyMap<string, VertexLabel>;
  /** What a story counts, in the singular; "record" by default. */
  readonly noun?: string;
  /** The name of what it sums instead, where records have weights. */
  readonly weight?: string;
  /** Vertices to name wherever they took part. */
  readonly focus?: readonly string[];
}

/** How many centres to name, as the room allows. */
const NAMED = [5, 4, 3];
const MOST_GROUPS = 3;
const SAMPLED_KEYS = 1000;
const DAY = 86_400;

export function storyDescriber(
  graph: TemporalGraph,
  clock: TickScale,
  wording: StoryWording,
): (story: Story) => StoryWords {
  const { vertices = new Map<string, VertexLabel>(), focus = [] } = wording;
  const groupOf = (vertex: string): string | undefined => vertices.get(vertex)?.group;
  const nameOf = vertexNamer(graph, vertices);

  const domain = commonDomain(graph.keys);
  const shortNameOf = (vertex: string, withGroup: boolean): string => {
    const name = withGroup ? nameOf(vertex) : nameOf(vertex).replace(` · ${groupOf(vertex)}`, "");
    return displayName(domain !== undefined && vertex.endsWith(domain) ? name.replace(domain, "") : name);
  };

  /** Some by name, after a summary where the list is long and there is one. */
  const listing = (all: readonly string[], most: number, summary = byGroup(all.map(groupOf))): string => {
    const ordered = [...all.filter((name) => focus.includes(name)), ...all.filter((name) => !focus.includes(name))];
    const shown = ordered.slice(0, all.length === most + 1 ? most + 1 : most);
    const names = shown.map((name) => shortNameOf(name, summary === undefined));
    const rest = all.length - shown.length;
    if (summary !== undefined) return `${summary} (${names.join(", ")}${rest > 0 ? ", ..." : ""})`;
    return inWords([...names, ...(rest > 0 ? [`${formatCount(rest)} more`] : [])]);
  };
  const whoOf = ({ names, centres, whole, group }: Story, most: number): string => {
    const isCentre = new Set(centres);
    const [own, partners] = [true, false].map((wanted) => names.filter((name) => isCentre.has(name) === wanted));
    if (whole === "log") {
      return `${formatCount(own.length)} of all ${formatCount(graph.order)} at once: ${listing(own, most)}`;
    }
    const subject = listing(
      own,
      most,
      group && `The whole group ${displayName(group)}, ${formatCount(own.length)} members`,
    );
    return partners.length === 0 ? subject : `${subject}, with ${listing(partners, most - 1)}`;
  };

  return (story) => {
    const span = toNumber(subtractDecimals(requireTime(story.end), requireTime(story.start)));
    // Where times are days, a story has its last day too.
    const length = clock.isDaily ? span + DAY / (clock.unit ?? 1) : span;
    const forms = NAMED.map((most) => whoOf(story, most));
    return {
      when: (clock.isDate ? "" : "Time ") + formatStart(clock, tickOf(graph, story.start), span),
      lasting: length === 0 ? "at one instant" : `for ${roughSpan(length, clock)}`,
      amount: amountOf(story, wording),
      more: story.alike === undefined ? "" : `and ${formatCount(story.alike.length)} more like it`,
      who: (fits) => forms.find(fits) ?? forms[NAMED.length - 1],
      // Kinds of action may have commas of their own.
      about: printable(story.about?.join(story.about.some((term) => term.includes(",")) ? "; " : ", ") ?? ""),
      example: printable(story.examples?.[0]?.text.trim().replace(/\s+/g, " ") ?? ""),
    };
  };
}

/** The `@domain` that most addresses share, which tells none of them apart, unless a name would then be another's. */
function commonDomain(keys: readonly string[]): string | undefined {
  const domains = keys.slice(0, SAMPLED_KEYS).map((key) => /.(@[\w-]+\.[\w.-]+)$/.exec(key)?.[1]);
  const domain = domains.toSorted()[domains.length >> 1];
  const isCommon = 2 * domains.filter((each) => each === domain).length > domains.length;
  return isCommon && keys.every((key) => key.includes("@")) ? domain : undefined;
}

/** A story's ends are not sharp, so a third digit says nothing. */
function roughSpan(span: number, { unit }: TickScale): string {
  if (unit === undefined) return spanInUnits(span, unit, "words");
  const { seconds } = spanUnit(span * unit, "words");
  const amount = (span * unit) / seconds;
  return spanInUnits(((amount < 10 ? Number(amount.toFixed(1)) : Math.round(amount)) * seconds) / unit, unit, "words");
}

function amountOf({ count, expected }: Story, { noun = "record", weight }: StoryWording): string {
  const round = (value: number, maximumSignificantDigits: number): string =>
    value.toLocaleString("en-US", { maximumSignificantDigits });
  if (weight !== undefined) {
    const sum = Number.isInteger(count) ? formatCount(count) : round(count, 6);
    return `${printable(weight)} of ${sum}, where ${round(expected, 2)} is usual`;
  }
  const usual = Math.round(expected);
  const contrast = usual === 0 ? "hardly any are" : usual === 1 ? "1 is" : `${round(usual, usual < 1000 ? 3 : 2)} are`;
  return `${counted(count, noun)}, where ${contrast} usual`;
}

/** As in "8 nurses and 3 patients"; undefined for a few, and where hardly any have a group. */
function byGroup(groups: readonly (string | undefined)[]): string | undefined {
  const counts = new Map<string, number>();
  for (const group of groups) if (group !== undefined) counts.set(group, (counts.get(group) ?? 0) + 1);
  if (groups.length <= NAMED[0] || 2 * groups.filter((group) => group !== undefined).length < groups.length)
    return undefined;
  const main = [...counts]
    .sort(([, a], [, b]) => b - a)
    .slice(0, counts.size === MOST_GROUPS + 1 ? counts.size : MOST_GROUPS);
  const rest = groups.length - main.reduce((sum, [, count]) => sum + count, 0);
  // Only a plain word for a person can be trusted to have a plain plural. A code or a department has none.
  const phrases = main.map(([group, count]) =>
    /^[a-z ]*[a-z]{2}(?:[eo]r|[ae]nt|ist|ian|urse|ee|pil|uest)$|^nurse$/.test(group)
      ? counted(count, group)
      : `${formatCount(count)} from ${displayName(group)}`,
  );
  return inWords([...phrases, ...(rest > 0 ? [counted(rest, "other")] : [])]);
}

function inWords(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}
