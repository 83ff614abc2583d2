import type { Analysis, Digest } from "@tc/analyze";
import { formatSpan } from "@tc/io";
import { counted } from "@tc/model/algorithm";
import { type PlottedResult, presenterOf } from "@tc/plot";
import { proofLines } from "./event-table.js";
import { screenWidth, widthOf } from "./terminal.js";

/** A few lines for each story, then how many there are, how to get others, and what is proven. */
export function storyLines(digest: Digest, analysis: Analysis<PlottedResult>, isFiltered: boolean): string[] {
  const { graph, clock, solution, otherCosts } = analysis;
  const presenter = presenterOf(graph, clock);
  const describe = presenter.stories(digest.wording);
  const indent = Math.max(2, String(digest.stories.at(-1)?.id).length) + 2;
  const fits = (text: string): boolean => widthOf(text) <= screenWidth() - indent;

  const blocks = digest.stories.flatMap((story) => {
    const { when, lasting, amount, more, who, about, example } = describe(story);
    const figures = more ? `${amount}; ${more}` : amount;
    const head = `${when}, ${lasting}: ${figures}`;
    const source = ` (record ${story.examples?.[0]?.record})`;
    const [first, ...others] = [
      ...wrapped(who(fits), fits),
      ...(fits(head) ? [head] : [`${when}, ${lasting}:`, figures]),
      ...(about ? wrapped(`About: ${about}`, fits) : []),
      ...(example && !story.about?.includes(example) ? [shortened(example, (text) => `"${text}"${source}`, fits)] : []),
    ];
    return [
      `${String(story.id).padStart(indent - 2)}  ${first}`,
      ...others.map((line) => " ".repeat(indent) + line),
      "",
    ];
  });

  const scale = `The time scale is ${formatSpan(solution.intervalCost ?? 0, clock)}.`;
  const others = `Try --interval-cost ${otherCosts?.finer} for finer stories, or ${otherCosts?.coarser} for coarser.`;
  const times =
    presenter.timeZone !== undefined
      ? `Times are in ${presenter.timeZone}.`
      : `For dates, pass ${clock.timeUnit === undefined ? "--time-unit and " : ""}--time-origin.`;
  const closing = [
    `${describeCount(digest, isFiltered)}${digest.stories.length > 0 ? ` ${times}` : ""}`,
    ...(otherCosts === undefined || graph.size === 0 ? [] : [`${scale} ${others}`]),
    ...(graph.size === 0 ? [] : [`${proofLines(solution, "given")} The ranking of stories is a score, and no proof.`]),
  ];
  return [...blocks, ...closing.flatMap((line) => wrapped(line, (text) => widthOf(text) <= screenWidth()))];
}

function describeCount({ stories, notable, count }: Digest, isFiltered: boolean): string {
  if (notable === 0) {
    const weaker = count > 0 ? ` --json lists ${counted(count, "weaker rise")}, such as chance gives too.` : "";
    return `Nothing stands out from the usual${isFiltered ? " for these names or times" : ""}.${weaker}`;
  }
  const told = Math.min(
    notable,
    stories.reduce((sum, { alike = [] }) => sum + 1 + alike.length, 0),
  );
  const all = counted(notable, "notable story", "notable stories");
  return told < notable ? `Shown: ${told} of ${all}; --top shows more.` : `That is all: ${all}.`;
}

function wrapped(text: string, fits: (text: string) => boolean): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    if (lines.length > 0 && fits(`${lines.at(-1)} ${word}`)) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** As much of a text as fits in its frame, cut between whole characters. */
function shortened(text: string, frame: (text: string) => string, fits: (text: string) => boolean): string {
  if (fits(frame(text))) return frame(text);
  let kept = "";
  for (const { segment } of new Intl.Segmenter().segment(text.slice(0, 4 * screenWidth()))) {
    if (!fits(frame(`${kept}${segment}...`))) break;
    kept += segment;
  }
  return frame(`${kept.trimEnd()}...`);
}
