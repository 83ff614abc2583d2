import { tag, textTag } from "../markup.js";
import { BOLD, displayName, FONT, FONT_SIZE, fitText, wrapText } from "../text.js";
import { PAPER } from "./palette.js";

export const MARGIN = 20;
export const LINE_HEIGHT = 17;
const TITLE_SIZE = 17;

/** A part of a picture, drawn from y = 0. */
export interface Block {
  readonly markup: string;
  readonly height: number;
}

interface Sheet {
  readonly width: number;
  readonly title?: string;
  /** What it is called without a title, and what it shows, for those who cannot see it. */
  readonly subject: string;
  readonly description: string;
}

/** The text of an SVG file, with some blocks stacked from the top. */
export function drawSheet(blocks: readonly Block[], { width, title, subject, description }: Sheet): string {
  const { markup, height: inner } = stack([...(title ? [heading(title, width - 2 * MARGIN)] : []), ...blocks]);
  const height = inner + 2 * MARGIN - 12;
  const head = textTag("title", {}, displayName(title || subject)) + textTag("desc", {}, description);
  // Its own background keeps the picture legible on a dark page.
  const paper = tag("rect", { width, height, rx: 8, fill: PAPER.page });
  const size = { width, height, viewBox: `0 0 ${width} ${height}` };
  const font = { "font-family": FONT, "font-size": FONT_SIZE };
  const body = `${head}${paper}\n${moved(markup, MARGIN, MARGIN - 4)}\n`;
  return `${tag("svg", { xmlns: "http://www.w3.org/2000/svg", ...size, role: "img", ...font }, body)}\n`;
}

export function stack(blocks: readonly Block[]): Block {
  let [height, markup] = [0, ""];
  for (const block of blocks) {
    markup += `${moved(block.markup, 0, height)}\n`;
    height += block.height;
  }
  return { markup, height };
}

export function moved(markup: string, x: number, y: number): string {
  return tag("g", { transform: `translate(${Math.round(x)} ${Math.round(y)})` }, markup);
}

/** Text broken into lines, with no room after it. */
export function lines(text: string, width: number, style: Record<string, string> = {}): Block {
  const room = style["font-weight"] ? width / BOLD : width;
  const drawn = wrapText(text, room).map((line, i) =>
    textTag("text", { y: 13 + LINE_HEIGHT * i, fill: PAPER.text, ...style }, fitText(line, room)),
  );
  return { markup: drawn.join(""), height: LINE_HEIGHT * drawn.length };
}

export function paragraph(text: string, width: number, style?: Record<string, string>): Block {
  const { markup, height } = lines(text, width, style);
  return { markup, height: height + 7 };
}

function heading(title: string, width: number): Block {
  const style = { y: TITLE_SIZE, "font-size": TITLE_SIZE, "font-weight": "bold", fill: PAPER.text };
  return { markup: textTag("text", style, fitText(displayName(title), width, TITLE_SIZE * BOLD)), height: 26 };
}
