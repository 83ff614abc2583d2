import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { analyzeFile } from "@tc/analyze/node";
import type { Page } from "puppeteer-core";
import { seconds } from "../format.js";
import { median, worst } from "../measure.js";
import type { Network } from "../networks.js";
import { inScratchFolder } from "../scratch.js";
import type { Suite } from "../suite.js";
import { table } from "../table.js";

const [MOST_OPENING, MOST_ANSWER] = [2, 0.1];
const CHROMIUM = process.env.CHROMIUM ?? "/usr/bin/chromium";
const CHOICES_OF_A_KIND = 5;

/** A click on the nth element of a selector, or with `value` a choice in a menu or a search. */
type Move = readonly [selector: string, nth: number, value?: string];

interface Row {
  bytes: number;
  writing: number;
  opening: number;
  /** In seconds, for each move of a kind. */
  answers: Record<"story" | "vertex" | "event" | "sort or view", number[]>;
}

export const page: Suite = {
  name: "page",
  title: "The offline page of stories",
  needsNetworks: true,
  async run({ networks, seed }) {
    if (!existsSync(CHROMIUM)) return console.log(`\nLeft out: there is no ${CHROMIUM}. Set CHROMIUM to its path.`);
    await table<Network, Row>({
      caption:
        "In Chromium, from a file. Each time runs until the frame is drawn. A choice is the slowest of its kind.",
      subject: "network",
      cases: networks,
      measure: (network) => inScratchFolder((folder) => measure(network, join(folder, "page.html"), seed)),
      columns: [
        { title: "size", of: ({ bytes }) => `${(bytes / 1e6).toFixed(1)} MB` },
        { title: "written in", of: ({ writing }) => writing, format: seconds },
        { title: "opens in", of: ({ opening }) => opening, format: seconds, atMost: { worst: MOST_OPENING } },
        ...(["story", "vertex", "event", "sort or view"] as const).map((title) => ({
          title,
          of: ({ answers }: Row) => (answers[title].length === 0 ? undefined : worst(answers[title])),
          format: seconds,
          atMost: { worst: MOST_ANSWER },
        })),
        { title: "median of all", of: ({ answers }) => median(Object.values(answers).flat()), format: seconds },
      ],
    });
  },
};

async function measure({ log }: Network, path: string, seed: number): Promise<Row> {
  const analysis = await analyzeFile(log.path, { columns: log.columns, seed });
  const startedAt = performance.now();
  await analysis.save(path, { format: "stories.html" });
  const writing = (performance.now() - startedAt) / 1000;
  const { keys, offsets } = analysis.graph;
  const busiest = [...keys.keys()].sort((u, v) => offsets[v + 1] - offsets[v] - (offsets[u + 1] - offsets[u]));

  const { launch } = await import("puppeteer-core");
  // Chromium does not start as root with its sandbox on.
  const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  const browser = await launch({ executablePath: CHROMIUM, args: [...asRoot, "--disable-gpu"] });
  try {
    const tab = await browser.newPage();
    await tab.setViewport({ width: 1280, height: 800 });
    await tab.goto(pathToFileURL(path).href);
    await tab.waitForSelector(".tc-viewer");
    const opening = await secondsToDraw(tab);
    const timed = async (moves: readonly Move[]): Promise<number[]> => {
      const times: number[] = [];
      for (const move of moves) times.push(await secondsToDraw(tab, move));
      return times.filter((time) => time >= 0);
    };
    const items = Array.from({ length: CHOICES_OF_A_KIND }, (_, i): Move => [".tc-list .tc-item", i]);
    const story = await timed(items);
    const vertex = await timed(busiest.slice(0, CHOICES_OF_A_KIND).map((v) => ["[role=combobox]", 0, keys[v]]));
    const views = await timed([
      [".tc-list select", 0, "time"],
      [".tc-tabs button", 1],
    ]);
    const event = await timed(items);
    views.push(
      ...(await timed([
        [".tc-list select", 0, "time"],
        [".tc-tools select", 0, "span"],
      ])),
    );
    return { bytes: statSync(path).size, writing, opening, answers: { story, vertex, event, "sort or view": views } };
  } finally {
    await browser.close();
  }
}

/** From a move, or without one from the request for the page, until the next frame has been drawn; −1 where the page has no such control. */
function secondsToDraw(tab: Page, move?: Move): Promise<number> {
  return tab.evaluate(async (move) => {
    const [selector, nth = 0, value] = move ?? [];
    const control = selector === undefined ? undefined : document.querySelectorAll<HTMLInputElement>(selector)[nth];
    if (move && control === undefined) return -1;
    control?.focus();
    // The last move has been painted.
    if (move) await new Promise((resolve) => requestIdleCallback(resolve));
    const startedAt = move ? performance.now() : 0;
    if (value === undefined) control?.click();
    else if (control !== undefined) {
      control.value = value;
      for (const event of [new Event("input"), new Event("change"), new KeyboardEvent("keydown", { key: "Enter" })])
        control.dispatchEvent(event);
    }
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return (performance.now() - startedAt) / 1000;
  }, move);
}
