import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { events } from "@tc/events";
import { parseResult, readTemporalGraph } from "@tc/io";
import type { Page } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { button, download, expectText, openSolver, rowNames, withBrowser } from "./browser.js";

const open = withBrowser();
const ITEM = ".tc-events li button";
const MEANING = ".findings-bar [role=status]";
const box = (page: Page, selector: string) => page.locator(selector).first().boundingBox();
const expectRows = (page: Page, names: string[]) =>
  expect.poll(() => rowNames(page), { timeout: 30_000 }).toEqual(names);

test("it opens on events beside the timeline; choosing one zooms to it, with its partners and interactions", async () => {
  const page = await open();
  await expectText(page, ".row .name", "#Landfall");
  expect(await page.locator(".solve").isVisible()).toBe(false);
  const [list, rows] = [await box(page, ".tc-events"), await box(page, ".tc-rows")];
  expect(list.x + list.width).toBeLessThan(rows.x);

  const { graph } = await readTemporalGraph(readFileSync(new URL("../../../examples/hashtags.csv", import.meta.url)));
  const { timeline } = await parseResult(await download(page, "Result (JSON)"), { graph });
  const expected = events(graph, timeline, { maxPartners: 10 }).events;
  expect(await page.locator(`${ITEM} strong`).allTextContents()).toEqual(expected.map(({ vertex }) => vertex));

  const { vertex, partners, interactions } = expected[2];
  await page.locator(ITEM).nth(2).click();
  await expectRows(page, [vertex, ...partners.map((partner) => partner.vertex)]);
  await expectText(page, ".tc-details", `${interactions} interactions, with ${partners[0].vertex}`);
  expect(await page.locator(".tc-details li").count()).toBe(interactions);
  const widths = await page
    .locator(".row:first-child .bar")
    .evaluateAll((bars) => bars.map((bar) => bar.getBBox().width));
  expect(Math.max(...widths)).toBeGreaterThan(0.45 * rows.width);

  await button(page, "Show all").click();
  await expect.poll(async () => (await rowNames(page)).length).toBe(graph.order);
  expect((await download(page, "Interactions with their events (CSV)")).trim().split("\n")).toHaveLength(
    1 + graph.size,
  );
  expect(await download(page, "Events (CSV)")).toContain(`\n3,"${vertex}",`);
});

test("one control makes the events coarser, and the solver takes a duration for a price", async () => {
  const page = await open();
  await button(page, "Shifts on a ward").click();
  await expectText(page, ITEM, "Night nurse · nursing");
  const before = await page.locator(ITEM).count();
  await page.getByLabel("Finer or coarser events").press("End");
  await expectText(page, MEANING, /at least [\d.]+ days apart/);
  expect(await page.locator(ITEM).count()).toBeLessThan(before / 2);
  expect(await page.getByLabel("Finer or coarser events").evaluate((input) => input === document.activeElement)).toBe(
    true,
  );

  await openSolver(page);
  await page.fill("[name=price]", "soon");
  await expectText(page, ".solve [role=alert]", '"soon"');
  await page.fill("[name=price]", "90m");
  await button(page, "Solve").click();
  await expectText(page, ".summary", /Cost.*Interval cost90 min/);
  expect(JSON.parse(await download(page, "Result (JSON)"))).toMatchObject({ version: 2, intervalCost: 5400 });
});

test("labels reach the offline page, whose events work by keyboard at phone width", async () => {
  const demo = await open();
  await expectText(demo, ".row .name", "#Landfall");
  const table = "id,label,group\n#StormWarning,<img src=x>,before\n#Sandbags,,before\n#CleanUp,,after\n#None,,after\n";
  await demo.setInputFiles("[name=labels]", { name: "tags.csv", mimeType: "text/csv", buffer: Buffer.from(table) });
  await expectText(demo, ".labels", "1 unknown id");
  const folder = mkdtempSync(join(tmpdir(), "tcover-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "storm.html"), await download(demo, "Offline page (HTML)"));

  const page = await open({ width: 360, url: pathToFileURL(join(folder, "storm.html")).href });
  await expectText(page, ".tc-legend", /^afterbeforeno group/);
  expect((await rowNames(page)).slice(0, 3).join()).toMatch(/#CleanUp.*<img src=x>.*#Sandbags/);
  const fills = await page
    .locator(".row")
    .evaluateAll((rows) => rows.slice(0, 4).map((row) => getComputedStyle(row.querySelector(".bar")).fill));
  expect([fills[1] === fills[2], new Set(fills).size]).toEqual([true, 3]);

  await page.keyboard.press("Tab");
  await page.keyboard.type("Earliest");
  for (const key of ["Tab", "ArrowDown", "Home", "Enter"]) await page.keyboard.press(key);
  await expectText(page, ".tc-details strong", /^Event \d+: <img src=x> · before$/);
  await expectText(page, `${ITEM}[aria-pressed=true]`, "Mon 3 Mar 2025");
  await expectText(page, ".tc-axis", /3 Mar 2025/);
  const rows = await box(page, ".tc-rows");
  expect(rows.y + rows.height).toBeLessThanOrEqual(901);
  expect(await page.evaluate(() => [document.documentElement.scrollWidth, document.images.length])).toEqual([360, 0]);

  await page.keyboard.press("Escape");
  await expectText(page, ".tc-status", "16 rows");
  await page.keyboard.press("Tab");
  expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe("Find a vertex");
});
