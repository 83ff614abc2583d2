// The offline page, which is the viewer alone.
import { pathToFileURL } from "node:url";
import { type Analysis, analyze } from "@tc/analyze";
import { beforeAll, describe, expect, test } from "vitest";
import { DESKTOP, isFirefox, PHONE, withBrowser } from "./browser.js";

const { open, file } = withBrowser();
const [ITEM, HEADING, ROW] = [".tc-list .tc-item", ".tc-details h2", ".row .name"];
const range = (count: number) => Array.from({ length: count }, (_, i) => i);
const CAST = [
  "שרה כהן",
  "علي حسن",
  "Zoë 👨‍👩‍👧‍👦👨‍👩‍👧‍👦👨‍👩‍👧‍👦👨‍👩‍👧‍👦👨‍👩‍👧‍👦👨‍👩‍👧‍👦👨‍👩‍👧‍👦👨‍👩‍👧‍👦👨‍👩‍👧‍👦",
  "<img src=x onerror=alert(1)>",
];
const LINK = `https://example.org/${"long".repeat(60)}`;

/** 2,400 vertices with a little routine, sixty trios that are each busy for an hour, a larger burst, and a mailing at one instant. */
function mails(): string {
  const at = (minutes: number) => new Date(Date.UTC(2025, 0, 6) + minutes * 60_000).toISOString();
  const rows = [
    ...range(3600).map((i) => [i % 2400, (7 * i + 1) % 2400, at(24 * i), "routine"]),
    ...range(60).flatMap((k) =>
      range(20).map((i) => [`t${k}.${i % 3}`, `t${k}.${(i + 1) % 3}`, at(1400 * k + 3 * i), `topic${k}`]),
    ),
    ...range(90).map((i) => [CAST[i % 4], CAST[(i + 1) % 4], at(40_000 + 2 * i), `<b>flood</b> ${i} ${LINK}`]),
    ...range(70).map((i) => ["herald", 1000 + i, at(50_000), "notice"]),
    ...range(14).map((i) => ["herald", "herald", at(6000 * i), "note to self"]),
  ];
  return `from,to,date,subject\n${rows.map((row) => row.join()).join("\n")}\n`;
}

let analysis: Analysis;
let url: string;
const saved = (name: string, html: string) => pathToFileURL(file(name, html)).href;
const storyOf = (vertex: string) => analysis.stories.find(({ centres }) => centres.includes(vertex));

beforeAll(async () => {
  analysis = await analyze(mails(), { name: "mails.csv", intervalCost: "2h", algorithm: "min-cut" });
  url = saved("mails.html", await analysis.text("stories.html"));
});

describe.each([
  ["a desktop", DESKTOP],
  ["a phone", PHONE],
])("on %s", (_, size) => {
  test("a story leads by keyboard to its records, and Escape, Back and reload keep the place", async () => {
    const reader = await open(url, size);
    const story = storyOf(CAST[0]);
    expect((await reader.texts("[data-story]")).length).toBeGreaterThan(3);
    await reader.findsNoBarrier();
    while (!(await reader.focused()).startsWith("1 ")) await reader.press("Tab");
    await reader.press("End", "Home", ...range(story.id - 1).map(() => "ArrowDown" as const), "Enter");
    await reader.sees(".tc-records h3", `${story.count} mails`);
    await reader.sees(".tc-records .tc-text", `<b>flood</b> 24 ${LINK}`);
    expect(await reader.page.$$eval("main :is(b, img)", ({ length }) => length)).toBe(0);
    expect(await reader.page.$$eval(".tc-network .meeting, .tc-details .usual", ({ length }) => length)).toBe(4 + 1);
    expect([await reader.isOnScreen(HEADING), await reader.focused()]).toEqual([true, expect.stringContaining("שרה")]);
    await reader.findsNoBarrier();

    await reader.search("HERALD");
    await reader.sees(HEADING, /^herald$/);
    expect([await reader.isOnScreen(HEADING), await reader.focused()]).toEqual([true, "herald"]);
    await reader.findsNoBarrier();
    await reader.page.reload();
    await reader.sees(HEADING, /^herald$/);
    await reader.page.evaluate(() => history.back());
    await reader.sees(HEADING, "שרה");
    await reader.page.evaluate(() => history.forward());
    await reader.sees(HEADING, /^herald$/);
    await (await reader.find(HEADING)).focus();
    await reader.press("Escape");
    await reader.sees(HEADING, "שרה");
    await reader.press("Escape");
    await reader.sees(`${ITEM}[aria-current=true]`, "שרה");
    expect(await reader.focused()).toMatch(new RegExp(`^${story.id} `));
    expect(await reader.page.evaluate(() => location.hash)).toContain(`story=${story.id}`);
  });

  test("the timeline is one step from a story, and a search from there shows a row with its marks", async () => {
    const reader = await open(`${url}#story=${storyOf("t7.0").id}`, size);
    await reader.use("See it on the timeline");
    await expect.poll(async () => (await reader.texts(ROW)).sort()).toEqual(["t7.0", "t7.1", "t7.2"]);
    expect((await reader.texts(".tc-axis text")).filter((label) => /^\d\d:\d\d$/.test(label)).length).toBeGreaterThan(
      1,
    );
    await reader.findsNoBarrier();

    await reader.search("t59.2");
    await reader.sees(ROW, "t59.2");
    const marks = () =>
      reader.page.$$eval(
        ".row",
        (rows) =>
          rows.find((row) => row.querySelector(".name").textContent === "t59.2").querySelectorAll(".own, .other")
            .length,
      );
    await expect.poll(marks).toBeGreaterThan(0);
    expect(await reader.isOnScreen(HEADING)).toBe(true);

    await (await reader.find(".tc-rows")).focus();
    const whole = await reader.texts(".tc-axis");
    await reader.press("+", "+", "ArrowLeft", "ArrowUp");
    await expect.poll(() => reader.texts(HEADING)).not.toEqual(["t59.2"]);
    const [axis, heading] = [await reader.texts(".tc-axis"), await reader.texts(HEADING)];
    expect([axis[0] === whole[0], await reader.focused()]).toEqual([false, expect.stringMatching(/^Timeline/)]);
    await reader.page.reload();
    await expect
      .poll(async () => [await reader.texts(".tc-axis"), await reader.texts(HEADING)])
      .toEqual([axis, heading]);
  });
});

test("search and sort cover the whole log, and every interval and record can be reached", async () => {
  const reader = await open(url);
  for (const [typed, name] of [
    ["2399", /^2399$/],
    ["5", /^5$/],
    ["zoe", /^Zoë/],
    ["topic41", /t41\./],
  ] as const) {
    await reader.search(typed);
    await reader.sees(HEADING, name);
  }
  const notable = analysis.stories.filter((story) => story.notable);
  await reader.choose("[aria-label='Sort stories']", "latest");
  await reader.sees(
    `.tc-list li:first-child .tc-rank`,
    new RegExp(`^${notable.toSorted((a, b) => b.end - a.end)[0].id}$`),
  );

  await reader.search("herald");
  const intervals = analysis.solution.timeline.get("herald");
  await reader.sees(".tc-intervals h3", `${intervals.length} intervals`);
  await reader.use("Next intervals");
  await expect.poll(async () => (await reader.texts(".tc-intervals li")).length).toBe(intervals.length - 10);
  await reader.use("Previous intervals");
  await reader.use("at 9 Feb 2025, 17:20", ".tc-intervals");
  await reader.sees(".tc-records h3", "70 mails");
  await reader.fill("[aria-label='Page of records']", "3");
  await reader.press("Enter");
  await reader.sees(".tc-records li:last-child", /herald with 1069/);

  const { events } = analysis.list({ order: "time" });
  await reader.choose("[aria-label='Sort events']", "time");
  await (await reader.find(`${ITEM}[tabindex='0']`)).focus();
  await reader.press("End", "Enter");
  await reader.sees(HEADING, `Event ${events.at(-1).id}: ${events.at(-1).vertex}`);
});

test("a page of events opens in the order asked for, and says what a limit on rows has cut", async () => {
  const reader = await open(saved("cut.html", await analysis.text("timeline.html", { order: "time", rows: 5 })));
  await reader.sees(
    `.tc-list li:first-child .tc-rank`,
    new RegExp(`^${analysis.list({ order: "time" }).events[0].id}$`),
  );
  await reader.sees(".tc-omissions", /every vertex and interval, but only [\d,]+ of the [\d,]+ interactions/);
  await reader.sees("main > .tc-note", "no text of its records");
  await reader.search("2399");
  await reader.sees(".tc-details .tc-warning", "holds 0");
  await reader.page.evaluate(() => location.assign("#vertex=nobody"));
  await reader.sees("[role=alert]", "vertex “nobody”");
});

test("the list stays under the pointer, and Enter takes what is typed, however quickly", async () => {
  const reader = await open(`${url}#tab=timeline`);
  const fifth = ".tc-list li:nth-child(5) .tc-item";
  const before = await reader.box(fifth);
  await reader.page.mouse.click(before.x + 50, before.y + 10);
  await reader.sees(HEADING, "Event 5:");
  expect([await reader.box(fifth), await reader.isOnScreen(HEADING)]).toEqual([before, true]);
  expect((await reader.texts(".tc-viewer")).join()).not.toMatch(/alone explains|either of the two/);

  await reader.fill("[role=combobox]", "t1");
  await reader.press("ArrowDown", "ArrowDown");
  await reader.page.$eval("[role=combobox]", (input: HTMLInputElement) => {
    input.value = "t33.1";
    input.dispatchEvent(new InputEvent("input", { bubbles: true }));
    input.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
  });
  await reader.sees(HEADING, /^t33\.1$/);
});

test("the pointer opens a mark, and hovers, zooms and drags on the timeline", async () => {
  const reader = await open(url);
  await (await reader.find("[data-story='2'] .badge")).click();
  await reader.sees(HEADING, /^2 /);
  await reader.search("topic30");
  await reader.use("Timeline");
  await reader.sees(ROW, "t30.0");
  const { mouse, keyboard } = reader.page;
  const before = await reader.box(".row .bar");
  await mouse.move(before.x + 3, before.y + 7);
  await reader.sees(".tc-tip", /t30\.\d.*active from 4 Feb 2025, 04:.*with t30/s);
  await keyboard.down("Control");
  await mouse.wheel({ deltaY: 100 });
  await keyboard.up("Control");
  await expect.poll(async () => (await reader.box(".row .bar")).width).toBeLessThan(0.9 * before.width);
  const { x } = await reader.box(".row .bar");
  await mouse.down();
  await mouse.move(before.x + 103, before.y + 7, { steps: 2 });
  await mouse.up();
  await expect.poll(async () => (await reader.box(".row .bar")).x).toBeCloseTo(x + 100, -1);
  expect(await reader.page.evaluate(() => location.hash)).toContain("zoom=");
});

test("right-to-left names keep their places in a sentence, a cut name keeps its emoji whole, and the dark theme is legible", async () => {
  const reader = await open(`${url}#story=${storyOf(CAST[0]).id}`);
  const places = await reader.page.$eval(
    HEADING,
    (heading, names) => {
      heading.style.whiteSpace = "nowrap";
      const node = heading.lastChild as Text;
      const placeOf = (name: string) => {
        const [range, at] = [new Range(), node.data.indexOf(name)];
        range.setStart(node, at);
        range.setEnd(node, at + name.length);
        return { at, x: range.getBoundingClientRect().x };
      };
      return names.map(placeOf);
    },
    CAST.slice(0, 2),
  );
  expect(places.toSorted((a, b) => a.x - b.x)).toEqual(places.toSorted((a, b) => a.at - b.at));
  const cut = (await reader.texts(".tc-network text")).find((name) => name.startsWith("Zoë"));
  expect(cut.replaceAll("👨‍👩‍👧‍👦", "")).toBe("Zoë …");

  // Firefox's driver cannot choose a theme.
  if (isFirefox) return;
  await reader.page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: "dark" }]);
  await reader.page.reload();
  await reader.sees(HEADING, "שרה");
  await reader.findsNoBarrier();
});
