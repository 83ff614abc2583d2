import { Script } from "node:vm";
import { inflateSync } from "node:zlib";
import { events } from "@tc/events";
import { recordAt, recordedGraph } from "@tc/model";
import { Narrator } from "@tc/stories/internal";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Casebook } from "../src/dossier/casebook.js";
import { pack, unpack } from "../src/dossier/codec.js";
import { dossierOf } from "../src/dossier/dossier.js";
import { plotPage } from "../src/index.js";
import { plotStories } from "../src/internal.js";
import { displayName, fitText, inOrder } from "../src/text.js";
import { finder } from "../src/viewer/finder.js";
import { hostileRows, hubRows, hullTimeline } from "./graphs.js";
import { byClass, descendants, parseSvg } from "./svg.js";

const scripts = (page) => Array.from(page.matchAll(/<script[^>]*>(.*?)<\/script/gs), ([, text]) => text);
const bookIn = (page) => new Casebook(unpack(inflateSync(Buffer.from(scripts(page)[0], "base64"))));
const range = (count: number) => Array.from({ length: count }, (_, i) => i);
const smallLogs = fc.array(fc.tuple(fc.constantFrom(..."abcdef"), fc.constantFrom(..."abcdef"), fc.nat(30)), {
  minLength: 1,
  maxLength: 40,
});

test("the page holds its data and a script that parses, and names no other file", () => {
  const page = plotPage(hostileRows, hullTimeline(hostileRows), { title: "</title><script>" });
  expect(scripts(page)).toHaveLength(2);
  expect(() => new Script(scripts(page)[1])).not.toThrow();
  expect(bookIn(page).scene.keys).toEqual(expect.arrayContaining(["</script><!--", "$&$'", '"><img src=x>']));
  expect(page).not.toMatch(/<img|<!--|\s(src|href)="(?!data:)/);
});

test("any columns of numbers come back from their bytes", () => {
  const numbers = fc.array(
    fc.oneof(
      fc.integer(),
      fc.maxSafeInteger(),
      fc.double({ noNaN: true }).map((x) => x + 0),
    ),
  );
  const holds = (whole, any) => {
    const inner = { any: Float64Array.from(any), rising: Float64Array.from(whole, (x, i) => 2 ** 49 + i - (x % 3)) };
    const data = { text: ["a\nb"], whole: Int32Array.from(whole), inner };
    expect(unpack(pack(data))).toEqual(data);
  };
  fc.assert(fc.property(fc.array(fc.integer()), numbers, holds), { seed: 1 });
});

test("the page lists the events that `events` does, in every order and under any limit", () => {
  const holds = (rows, order, top) => {
    const result = { timeline: hullTimeline(rows), intervalCost: 2 };
    const book = bookIn(plotPage(rows, result, { order, top }));
    const listed = Array.from(book.eventsBy(book.dossier.asked.order), (id) => book.event(id));
    const expected = events(rows, result, { order, top, maxPartners: 3 }).events;
    const figures = ({ id, words, interval }) => [
      id,
      words.who,
      words.partners,
      book.dossier.events.savings[interval],
      book.dossier.events.alone[interval],
    ];
    const partnersOf = ({ partners }) => partners.map(({ vertex, interactions }) => `${vertex} (${interactions})`);
    expect(listed.map(figures)).toEqual(
      expected.map((event) => [event.id, event.vertex, partnersOf(event), event.saving, event.alone]),
    );
  };
  const orders = fc.constantFrom("interactions", "time", "span", "saving");
  fc.assert(fc.property(smallLogs, orders, fc.constantFrom(undefined, 2), holds), { seed: 1, numRuns: 60 });
});

test("a large network stays under three megabytes, with every vertex and interaction", () => {
  const rows = hubRows(60_000, 120_000);
  const page = plotPage(rows, hullTimeline(rows));
  expect(page.length).toBeLessThan(3e6);
  const book = bookIn(page);
  expect(book.scene.keys).toHaveLength(60_060);
  const [hub] = finder(book)("HUB7");
  const records = book.recordsOf({ centres: [hub], start: -Infinity, end: Infinity });
  const partners = records.map((r) =>
    book
      .record(r, { start: 0 })
      .vertices.map((v) => book.scene.keys[v])
      .join(),
  );
  expect(partners.sort()).toEqual(
    rows
      .filter((row) => row.includes("hub7"))
      .map((row) => row.slice(0, 2).join())
      .sort(),
  );
}, 60_000);

test("an exact name comes first, and case and accents are folded", () => {
  const rows = [
    ...range(9).map((i) => ["571", "Zoë Straße", i]),
    ["5", "zoe", 1],
    ["#Zoe", "15", 2],
    ["ZOE", "Łódź", 3],
  ];
  const book = bookIn(plotPage(rows, hullTimeline(rows)));
  const find = (text) => finder(book)(text).map((v) => book.scene.keys[v]);
  expect(find("5")).toEqual(["5", "571", "15"]);
  expect([find("ZOE")[0], find("zoe")[0], find("zoe").at(-1)]).toEqual(["ZOE", "zoe", "Zoë Straße"]);
  expect([find(" strasse"), find("lodz"), find("nobody")]).toEqual([["Zoë Straße"], ["Łódź"], []]);
});

test("shortening keeps characters whole, and right-to-left names end before the next begins", () => {
  const family = "👨‍👩‍👧‍👦";
  for (const cut of [fitText(family.repeat(30), 100), displayName(`x${family.repeat(30)}`)]) {
    expect(cut.replaceAll(family, "")).toMatch(/^x?…$/);
  }
  expect(inOrder("with שרה כהן (3), علي and 2")).toBe("with שרה כהן\u200e (3), علي\u200e and 2");
});

describe("stories", () => {
  // Ten pairs write in turn all the time, and two trios each have one busy hour.
  const rows = [
    ...range(1000).map((i) => [`p${i % 10}`, `q${i % 10}`, 100 * i]),
    ...range(60).map((i) => [`p${i % 3}`, `p${(i + 1) % 3}`, 30_000 + 7 * i]),
    ...range(40).map((i) => [`q${5 + (i % 3)}`, `q${5 + ((i + 1) % 3)}`, 70_000 + 9 * i]),
  ];
  const { graph, records: plain } = recordedGraph(rows);
  const records = { ...plain, texts: rows.map((_, i) => (i < 1000 ? `routine ${i}` : `<script>flood</script> ${i}`)) };
  const timeline = new Map([...hullTimeline(rows)]);
  const narrator = new Narrator({ graph, records }, { timeline, intervalCost: 500 });
  const stories = [...narrator.tell({ isBrief: true })];
  const telling = {
    records,
    stories,
    notable: stories.length,
    wording: {},
    courseOf: (story, steps) => narrator.courseOf(story, steps),
  };
  const open = (limits?, told = telling) => new Casebook(unpack(pack(dossierOf(graph, timeline, {}, told, limits))));
  const recordsOf = (book, card) => book.recordsOf(card).map((r) => book.record(r, card));

  test("the page has each story's own records, with their sources and texts", () => {
    const book = open();
    expect(stories).toHaveLength(2);
    for (const story of stories) {
      const shown = recordsOf(book, book.story(story.id)).sort((a, b) => a.number - b.number);
      const expected = Array.from(narrator.recordsOf(story), (number) => recordAt({ graph, records }, number));
      expect(shown.map(({ number, vertices, text }) => [number, vertices.map((v) => graph.keys[v]), text])).toEqual(
        expected.map(({ record, interactions, text }) => [record, interactions[0].slice(0, 2), text]),
      );
    }
    for (const [v, key] of graph.keys.entries()) {
      expect(book.storiesOf(v).map(({ id }) => id)).toEqual(
        stories.filter(({ names }) => names.includes(key)).map(({ id }) => id),
      );
    }
  });

  test("past its limits it keeps the first stories whole and every name, and knows what it lacks", () => {
    const book = open({ links: stories[0].count + 5, text: 100 });
    expect(book.cards.map((card) => book.holds(card))).toEqual([true, false]);
    expect(recordsOf(book, book.cards[0])).toHaveLength(stories[0].count);
    expect(book.dossier.log.links.length).toBeLessThanOrEqual(stories[0].count + 5);
    expect(book.dossier.log.texts.filter((text) => text !== null).join("").length).toBeLessThan(140);
    const [v] = finder(book)("q9");
    expect([book.holds(v), book.scene.degrees[v]]).toEqual([false, 100]);
  });

  test("a course that the page counts itself holds the story's records, as the one that it is given does", () => {
    const dossier = dossierOf(graph, { timeline, intervalCost: 500 }, {}, telling);
    const courses = { ...dossier.stories.courses, starts: new Float64Array() };
    const book = new Casebook({ ...dossier, stories: { ...dossier.stories, courses } });
    const [card] = book.cards;
    const { start, width, counts } = book.courseOf(card);
    const centres = new Set(stories[0].centres);
    const inStep = (i) =>
      rows.filter(([u, v, t]) => (centres.has(u) || centres.has(v)) && Math.floor((t - start) / width) === i);
    expect(counts.slice(0, -1)).toEqual(counts.slice(0, -1).map((_, i) => inStep(i).length));
    expect(counts.reduce((a, b) => a + b)).toBeGreaterThan(card.count);
  });

  test("a page of some of the stories holds only their text", () => {
    const { dossier } = open(undefined, { ...telling, stories: stories.slice(1) });
    expect(dossier.log.texts.filter((text) => text !== null)).toHaveLength(stories[1].count);
  });

  test.each([880, 320])("the SVG, %i wide, marks each where it was, and keeps its text as text", (width) => {
    const svg = parseSvg(plotStories(graph, telling, { width }));
    const told = byClass(svg, "story");
    expect(told.map(({ text }) => Number(/(\d+) records/.exec(text)[1]))).toEqual(stories.map(({ count }) => count));
    expect(told[0].text).toContain("<script>flood</script>");
    expect(descendants(svg).filter(({ name }) => name === "script")).toEqual([]);
    const marks = descendants(svg).filter(({ attributes }) => attributes["data-story"]);
    const shares = marks.map(
      (mark) => (descendants(mark).find(({ name }) => name === "text").attributes.x - 30) / (width - 72),
    );
    expect(shares).toEqual([expect.closeTo(0.3, 1), expect.closeTo(0.7, 1)]);
  });
});

test("the summary and the convergence show the run's figures", () => {
  const rows = [
    ["a", "b", 0],
    ["a", "b", 1234],
  ];
  const result = { timeline: hullTimeline(rows), algorithm: "search", lowerBound: 617, gap: 0.5, notes: ["A <note>."] };
  const history = [Infinity, 2000, 1234].map((span, i) => ({ elapsed: i, span, lowerBound: 308.5 * i, gap: 1 }));
  const [body] = plotPage(rows, result, { history }).split("<script");
  for (const text of [
    ">1,234<",
    ">617<",
    ">at most 2 times<",
    ">search<",
    "A &#60;note&#62;.",
    "span 1,234, bound 617",
  ])
    expect(body).toContain(text);
  expect(body).not.toMatch(/NaN|Infinity/);
  expect(plotPage(rows, result)).not.toContain("While solving");
});
