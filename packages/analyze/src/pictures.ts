// The code that draws is loaded only for a picture.
import { counted } from "@tc/model/algorithm";
import type { PageOptions, PlotOptions } from "@tc/plot";
import { choiceOf } from "./teller.js";
import type { Subject, Writer } from "./writer.js";

type Options = Parameters<Writer>[1];

const STORIES_IN_A_FIGURE = 5;

export function timelinePicture(plot: "plotTimeline" | "plotPage"): Writer {
  return async (subject, options) => [
    (await import("@tc/plot"))[plot](subject.graph, subject.solution, plotOptionsOf(subject, options)),
  ];
}

export const storiesSvg: Writer = async (subject, options) => {
  const { plotStories } = await import("@tc/plot/internal");
  for (const name of ["sort", "rows"] as const) {
    if (options[name] !== undefined)
      options.onNote?.(`The option ${name} has no effect on the SVG of stories, which has no rows.`);
  }
  const telling = subject.teller.telling(await choiceOf(subject, { top: STORIES_IN_A_FIGURE, ...options }));
  return [plotStories(subject.graph, telling, plotOptionsOf(subject, { ...options, sort: undefined }))];
};

/** A page is passed on to others, and its text may be from a column that nobody named. So the user hears of it. */
export const storiesPage: Writer = async (subject, options) => {
  const { pageOf } = await import("@tc/plot/internal");
  const telling = subject.teller.telling(await choiceOf(subject, options));
  const { html, texts } = pageOf(subject.graph, subject.solution, plotOptionsOf(subject, options), telling);
  if (texts > 0) {
    options.onNote?.(
      `The page holds the text of ${counted(texts, "record")}, for anyone who gets it. Pass --text none to leave that out.`,
    );
  }
  return [html];
};

export async function viewOf(subject: Subject, first: "stories" | "timeline", options: Options): Promise<Uint8Array> {
  const { dossierOf, pack } = await import("@tc/plot/internal");
  const telling = first === "stories" ? subject.teller.telling(await choiceOf(subject, options)) : undefined;
  return pack(dossierOf(subject.graph, subject.solution, plotOptionsOf(subject, options), telling));
}

function plotOptionsOf({ name, clock, vertices, history }: Subject, options: Options): PlotOptions & PageOptions {
  const { title = name?.replace(/^.*[/\\]/, ""), sort, top, order, rows, width, onNote } = options;
  if (sort === "group" && ![...vertices.values()].some(({ group }) => group !== undefined)) {
    onNote?.("Sorting by group has no effect: no vertex has one. A table of vertices can give them.");
  }
  return { title, sort, top, order, maxRows: rows, width, ...clock, vertices, history };
}
