import type { TemporalGraph } from "@tc/model";
import { counted, formatCount } from "@tc/model/internal";
import { clockOf, lastTick, type TickScale } from "./clock.js";
import { badge, badgeWidth } from "./draw/draw-events.js";
import { describeStep, drawSeries } from "./draw/draw-series.js";
import { PAPER } from "./draw/palette.js";
import { type Block, drawSheet, lines, MARGIN, moved, paragraph, stack } from "./draw/sheet.js";
import { tag, textTag } from "./markup.js";
import { checkOptions, type PlotOptions } from "./options.js";
import { activityOf, type Series } from "./series.js";
import { type Card, cardMaker, type Telling } from "./telling.js";
import { BOLD, shortened, textWidth } from "./text.js";

const COURSE = { width: 220, height: 44, steps: 36 };
/** In a narrower picture, a story's course stands below its words. */
const TWO_COLUMNS_FROM = 560;
const LONGEST_EXAMPLE = 180;

/** Draws a log's activity with its top stories marked, and each story in words beside its course, as the text of an SVG file. */
export function plotStories(graph: TemporalGraph, telling: Telling, options: PlotOptions = {}): string {
  checkOptions(options);
  const { title, width = 880 } = options;
  const { noun = "record" } = telling.wording;
  const [clock, inner] = [clockOf(graph, options), width - 2 * MARGIN];
  const stories = telling.stories.filter(({ like }) => like === undefined);
  const indent = badgeWidth(stories.at(-1)?.id ?? 0) + 10;
  const room = inner - indent - (inner < TWO_COLUMNS_FROM ? 0 : COURSE.width + 16);
  const cards = stories.map(cardMaker(graph, clock, telling.wording, (who) => BOLD * textWidth(who) < 1.8 * room));

  const activity = activityOf(graph, telling.records, clock, [0, lastTick(graph)]);
  const overview = [
    paragraph(describeStep(clock, activity, `The whole log, in ${noun}s`), inner, { fill: PAPER.muted }),
    drawSeries(activity, { clock, palette: PAPER, width: inner, height: 110, marks: cards }),
    { markup: "", height: 6 },
  ];
  const rows = cards.map((card, i) => {
    const words = wordsOf(card, room);
    const course = courseOf(telling.courseOf(stories[i], COURSE.steps), card, clock);
    const [x, y] = inner < TWO_COLUMNS_FROM ? [indent, words.height + 6] : [inner - COURSE.width, 0];
    const rule = tag("path", { d: `M0 0.5H${inner}`, stroke: PAPER.grid });
    const parts = [
      badge(card.id, (indent - 10) / 2, 9, PAPER),
      moved(words.markup, indent, 0),
      moved(course.markup, x, y),
    ];
    const markup = tag("g", { class: "story" }, rule + moved(parts.join(""), 0, 9));
    return { markup, height: Math.max(words.height, y + course.height) + 18 };
  });
  const description =
    cards.length === 0
      ? "Nothing stands out from the usual."
      : `${formatCount(telling.stories.length)} of ${counted(telling.notable, "notable story", "notable stories")}, like ones as one. ` +
        "The small charts show each story (orange) and the time around it, against what is usual for its vertices (dashed).";
  const caption = paragraph(`${description}${clock.isDate ? ` Times in ${clock.timeZone}.` : ""}`, inner, {
    fill: PAPER.muted,
  });
  return drawSheet([...(graph.size === 0 ? [] : overview), ...rows, caption], {
    width,
    title,
    subject: "Stories",
    description,
  });
}

function wordsOf({ who, when, lasting, amount, more, about, example }: Card, width: number): Block {
  return stack([
    lines(who, width, { "font-weight": "bold" }),
    lines(`${when}, ${lasting}: ${amount}${more && `; ${more}`}`, width),
    ...(about ? [lines(`About: ${about}`, width, { fill: PAPER.muted })] : []),
    ...(example
      ? [lines(`“${shortened(example, LONGEST_EXAMPLE)}”`, width, { fill: PAPER.muted, "font-style": "italic" })]
      : []),
  ]);
}

function courseOf(course: Series, chosen: Card, clock: TickScale): Block {
  const style = { x: COURSE.width - 2, y: 12, "text-anchor": "end", "font-size": 10, fill: PAPER.muted };
  return stack([
    drawSeries(course, { ...COURSE, clock, palette: PAPER, chosen, isSmall: true }),
    { markup: textTag("text", style, describeStep(clock, course, "").trim()), height: 13 },
  ]);
}
