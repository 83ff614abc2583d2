import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { verifyCertificate } from "@tc/bound";
import { parseResult, readTemporalGraph } from "@tc/io";
import { verifyTimeline } from "@tc/model";
import { bruteForce, checkCover, type Row } from "@tc/testing";
import { expect, onTestFinished, test } from "vitest";
import {
  button,
  download,
  expectText,
  openFile,
  openSolver,
  rowNames,
  solveWithoutPrice,
  withBrowser,
} from "./browser.js";

const open = withBrowser();
const STATUS = ".solve [role=status]";
const csvOf = (rows: Row[]) => `source,target,time\n${rows.map((row) => row.join()).join("\n")}\n`;
const timelineOf = (result) => new Map(result.timeline.map(({ vertex, intervals }) => [vertex, intervals]));

test("a step away, the story is solved without a price, and its result, certificate and picture can be downloaded", async () => {
  const page = await open();
  await expectText(page, ".sentence", "Invented");
  await solveWithoutPrice(page);
  await expectText(page, STATUS, /Total active time.*the least possible/);
  await expectText(page, ".row .name", "#Landfall");
  const names = await rowNames(page);
  expect([names[0], names[11]]).toEqual(["#StormWarning", "#BridgeReopens"]);
  expect([await page.locator(".row .bar").count(), await page.locator(".row .dot").count()]).toEqual([12, 4]);

  const { graph } = await readTemporalGraph(readFileSync(new URL("../../../examples/hashtags.csv", import.meta.url)));
  const { timeline } = await parseResult(await download(page, "Result (JSON)"), { graph });
  const { valid, span } = verifyTimeline(graph, timeline);
  const proof = verifyCertificate(graph, JSON.parse(await download(page, "Certificate")));
  expect([valid, proof.valid]).toEqual([true, true]);
  expect(proof.lowerBound).toBeGreaterThan(0.9 * span);
  expect(await download(page, "Picture (SVG)")).toMatch(/^<svg.*#Landfall/s);
  expect(await download(page, "Result (CSV)")).toContain("#Landfall");
  expect(await download(page, "For Gephi (GEXF)")).toContain("<gexf");
});

test("the timeline zooms, pans, finds, selects and scrubs by keyboard, at phone width", async () => {
  const page = await open({ width: 360 });
  await page.getByLabel("Find a vertex").fill("landfall");
  await expectText(page, ".tc-details", /#Landfall.*explains \d+ of its \d+ interactions.*with #news/s);

  await page.locator(".tc-rows").press("ArrowUp");
  await expectText(page, ".tc-details strong", "#Sandbags");
  for (const key of "+++") await page.keyboard.press(key);
  await expectText(page, ".tc-axis", /\d\d:00/);
  for (let i = 0; i < 20; i++) await page.keyboard.press("ArrowRight");
  await expectText(page, ".tc-axis", "8 Mar");

  await openSolver(page);
  await page.getByLabel("Moment", { exact: true }).press("Home");
  await expectText(page, ".moment strong", "3 Mar 2025, 07:");
  await expectText(page, ".moment .vertex.active text", /^#Storm[^\n]*$/);
  expect(await page.locator(".moment .edge").count()).toBeGreaterThan(0);
  await page.locator(".cursor").waitFor({ state: "attached" });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
});

test("the offline page works from a file: hover, zoom by wheel, drag and search", async () => {
  const demo = await open();
  await button(demo, "Shifts on a ward").click();
  await expectText(demo, ".row .name", "Night nurse");
  const folder = mkdtempSync(join(tmpdir(), "tcover-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "ward.html"), await download(demo, "Offline page (HTML)"));

  const page = await open({ url: pathToFileURL(join(folder, "ward.html")).href });
  await expectText(page, ".row .name", "Night nurse");
  const bars = page.locator(".row", { hasText: "Night nurse" }).locator(".bar");
  expect(await bars.count()).toBe(3);
  const before = await bars.first().boundingBox();
  await page.mouse.move(before.x + 3, before.y + 7);
  await expectText(page, ".tc-tip", /Night nurse.*active from 2 Jun 2025, 22:.*with Bed \d/);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await page.keyboard.up("Control");
  await expect.poll(async () => (await bars.first().boundingBox())?.width).toBeGreaterThan(1.2 * before.width);
  await page.mouse.down();
  await page.mouse.move(before.x - 97, before.y + 7);
  await page.mouse.up();
  await expect.poll(async () => (await bars.first().boundingBox())?.x).toBeLessThan(before.x - 90);
  await page.getByLabel("Find a vertex").fill("nurse");
  await expectText(page, ".tc-status", "3 matches");
  await expectText(page, "h2", "While solving");
});

test("the comparison runs every algorithm that applies, and rounding loses on the odd cycle", async () => {
  const page = await open();
  await button(page, "The odd cycle").click();
  await expectText(page, STATUS, "Total active time: 1,");
  await button(page, "Compare").click();
  await page.locator(".comparison").waitFor();
  await expect
    .poll(() => page.locator(".comparison tbody").textContent(), { timeout: 60_000 })
    .not.toMatch(/Waiting|Running/);
  const cells = (name: string) => page.locator(`.comparison tr:has(th:text-is("${name}")) td`).allTextContents();
  expect((await cells("exact")).slice(0, 2)).toEqual(["optimal", "1"]);
  expect(Number((await cells("lp-approx"))[1])).toBeGreaterThan(1);
  expect(await cells("one-edge")).toHaveLength(1);
  await button(page, "Show lp-approx").click();
  await expectText(page, ".summary", "lp-approx");
});

test("highs proves an optimum in the page, and glpk.js solves a linear program", async () => {
  const page = await open();
  await openSolver(page);
  await page.fill("[name=price]", "");
  const requested: string[] = [];
  page.context().on("request", (request) => requested.push(request.url()));
  const solveBy = async (algorithm: string) => {
    requested.length = 0;
    await page.selectOption("[name=algorithm]", algorithm);
    await button(page, "Solve").click();
    await expectText(page, ".summary", algorithm);
    return JSON.parse(await download(page, "Result (JSON)"));
  };
  expect((await solveBy("exact")).optimal).toBe(true);
  expect(requested.join()).toMatch(/highs-wasm/);

  // No pair of the odd cycle meets three times, so all of it is left to the linear program.
  await button(page, "The odd cycle").click();
  await expectText(page, STATUS, "Total active time: 1,");
  expect((await solveBy("lp-approx")).span).toBeGreaterThan(1);
  expect(requested.join()).not.toContain("highs");
});

test("each objective gives the optimum of a file, and its names stay text", async () => {
  const names = ["<img src=x onerror=alert(1)>", "</script><b>", "__proto__", "a&amp;b", "e", "f"];
  const rows = names.flatMap((u, i) =>
    names.slice(i + 1).map((v, j): Row => [u, v, (7 * i * i + 11 * j + 3 * i * j) % 23]),
  );
  const page = await open();
  await openFile(page, "<b>names.csv", csvOf(rows));
  await solveWithoutPrice(page);
  await expectText(page, STATUS, `Total active time: ${bruteForce(rows)},`);
  await page.getByLabel("Find a vertex").fill("onerror");
  await expectText(page, ".tc-details strong", names[0]);
  expect(await rowNames(page)).toEqual(expect.arrayContaining(names.slice(1)));
  expect(await page.locator("main b, main script, img[src=x]").count()).toBe(0);

  await page.selectOption("[name=algorithm]", "lp-approx");
  await page.fill("[name=intervals]", "2");
  await expectText(page, ".solve [role=alert]", "lp-approx");
  await page.selectOption("[name=algorithm]", "auto");
  await page.selectOption("[name=objective]", "max");
  await button(page, "Solve").click();
  await expectText(page, STATUS, `Longest interval: ${bruteForce(rows, { intervalsPerVertex: 2, objective: "max" })},`);
});

test("a small graph steps through preprocessing, kernel and feedback vertex set", async () => {
  const page = await open();
  await button(page, "One edge at a time").click();
  await expectText(page, ".stages", "14 vertices and 20 interactions");
  const titles = new Set<string>();
  while (await button(page, "Next").isVisible()) {
    await button(page, "Next").click();
    titles.add(await page.locator(".stages h3").textContent());
  }
  expect([...titles].join()).toMatch(/leaf.*lone cycle.*long path.*The kernel.*Feedback vertex set/);
  expect(await page.locator(".stages .vertex.marked").count()).toBeGreaterThan(0);
});

test("an error stands in place with its line, and options and columns correct the reading", async () => {
  const page = await open();
  await button(page, "Paste text").click();
  await page.locator("textarea").fill("source,target,time\na,b,1\na,c,soon\nb,c,3\n");
  await button(page, "Read this text").click();
  await expectText(page, "[role=alert]", /line 3.*soon/);
  await page.selectOption("[name=skipInvalid]", "yes");
  await button(page, "Read again").click();
  await expectText(page, ".reading", "2 interactions among 3 vertices");

  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["1 7 8\n2 8 9\n3 7 9\n"], "dropped.txt"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  });
  await expectText(page, ".reading", "dropped.txt: 3 interactions");
  await page.getByText("Correct the columns").click();
  for (const [role, column] of [
    ["source", "2"],
    ["target", "3"],
    ["time", "1"],
  ])
    await page.selectOption(`[name=${role}]`, column);
  await button(page, "Read again").click();
  await expect.poll(async () => (await rowNames(page)).sort(), { timeout: 60_000 }).toEqual(["7", "8", "9"]);

  await openFile(page, "empty.csv", "source,target,time\n");
  await expectText(page, ".timeline", "no interactions");
});

test("a large gzipped log shows span and bound live, and Stop keeps the best so far", async () => {
  let state = 1;
  const below = (count: number): number => {
    state = (state * 48271) % 2147483647;
    return state % count;
  };
  const rows = Array.from({ length: 40_000 }, (): Row => [`v${below(3000)}`, `v${below(3000)}`, below(100_000)]);
  const page = await open();
  await openFile(page, "large.csv.gz", gzipSync(csvOf(rows)));
  await openSolver(page);
  await page.fill("[name=price]", "");
  await page.fill("[name=seconds]", "600");
  await button(page, "Solve").click();
  await expectText(page, STATUS, /Best [\d,]+, bound [1-9]/);
  const seen = Number((await page.locator(STATUS).textContent()).match(/Best ([\d,]+),/)[1].replaceAll(",", ""));
  await button(page, "Stop").click();
  await button(page, "Solve").waitFor();
  const result = JSON.parse(await download(page, "Result (JSON)"));
  expect(result.stopReason).toBe("aborted");
  expect(checkCover(rows, timelineOf(result))).toBeLessThanOrEqual(seen);

  expect((await rowNames(page)).length).toBeLessThan(60);
  await page.getByLabel("Find a vertex").fill("v2999");
  await expect.poll(() => rowNames(page)).toContain("v2999");
});
