import { gzipSync } from "node:zlib";
import { bruteForce, checkCover, type Row } from "@tc/testing";
import { expect, test } from "vitest";
import { withBrowser } from "./browser.js";

const { open, file, goOffline } = withBrowser();
const [STATUS, FILES] = [".solve [role=status]", ".solver .downloads"];
const csvOf = (rows: Row[]) => `source,target,time\n${rows.map((row) => row.join()).join("\n")}\n`;

test("offline, the comparison runs every algorithm that applies, and rounding is said to lose on the odd cycle", async () => {
  const reader = await open("#log=odd-cycle.txt");
  await reader.sees(STATUS, /^Total active time: 1,/);
  goOffline();
  await reader.use("Compare");
  await reader.find(".comparison");
  await expect.poll(async () => (await reader.texts(".comparison tbody")).join()).not.toMatch(/Waiting|Running/);
  await reader.sees(".comparison tbody tr", /^exactoptimal1/m);
  await reader.use("Show lp-approx");
  await reader.sees(".summary", "lp-approx");
  const { span, lowerBound } = JSON.parse(await reader.download("Result (JSON)", FILES));
  expect(span).toBeGreaterThan(1);
  await reader.sees(
    STATUS,
    lowerBound > 0 ? `at most ${span / lowerBound} times the optimum` : /^Total active time: \d+\.$/,
  );
});

test("each objective gives the optimum of a file, whose names stay text", async () => {
  const names = ["<img src=x onerror=alert(1)>", "</script><b>", "__proto__", "a&amp;b", "e", "f"];
  const rows = names.flatMap((u, i) =>
    names.slice(i + 1).map((v, j): Row => [u, v, (7 * i * i + 11 * j + 3 * i * j) % 23]),
  );
  const reader = await open("#log=odd-cycle.txt");
  await reader.upload("files", file("<b>names.csv", csvOf(rows)));
  await reader.sees(".reading", "<b>names.csv: 15 interactions");
  await reader.use("The solver");
  await reader.fill("[name=price]", "soon");
  await reader.sees(".solve [role=alert]", '"soon"');
  await reader.fill("[name=price]", "");
  await reader.choose("[name=algorithm]", "exact");
  await reader.use("Solve", ".solve");
  await reader.sees(STATUS, new RegExp(`^Total active time: ${bruteForce(rows)}, the least possible`));
  await expect.poll(() => reader.texts(".solved .row .name")).toEqual(expect.arrayContaining(names.slice(1)));
  expect(await reader.page.$$eval("main b, main script, img[src=x]", ({ length }) => length)).toBe(0);

  await reader.choose("[name=algorithm]", "lp-approx");
  await reader.fill("[name=intervals]", "2");
  await reader.sees(".solve [role=alert]", "lp-approx");
  await reader.choose("[name=algorithm]", "auto");
  await reader.choose("[name=objective]", "max");
  await reader.use("Solve", ".solve");
  await reader.sees(STATUS, `Longest interval: ${bruteForce(rows, { intervalsPerVertex: 2, objective: "max" })},`);
});

test("a small graph steps through preprocessing, kernel and feedback vertex set", async () => {
  const reader = await open("#log=one-edge.txt");
  await reader.sees(".solved .tc-list h2", "events");
  await reader.sees(".stages", "14 vertices and 20 interactions");
  const titles = new Set<string>();
  await (await reader.find(".stages button", "Next")).focus();
  while ((await reader.focused()) === "Next") {
    await reader.press("Enter");
    titles.add((await reader.texts(".stages h3"))[0]);
  }
  expect([...titles].join()).toMatch(/leaf.*lone cycle.*long path.*The kernel.*Feedback vertex set/);
  expect((await reader.texts(".stages .vertex.marked")).length).toBeGreaterThan(0);
});

test("a large log shows its value and bound live, in words that are true, and Stop keeps the best so far", async () => {
  let state = 1;
  const below = (count: number): number => {
    state = (state * 48271) % 2147483647;
    return state % count;
  };
  const rows = Array.from({ length: 8000 }, (): Row => [`v${below(700)}`, `v${below(700)}`, below(100_000)]);
  const reader = await open("#log=odd-cycle.txt");
  await reader.upload("files", file("large.csv.gz", gzipSync(csvOf(rows))));
  await reader.sees(".reading", "large.csv.gz: ");
  await reader.use("The solver");
  await reader.fill("[name=price]", "");
  await reader.fill("[name=seconds]", "600");
  await reader.use("Solve", ".solve");
  await reader.sees(STATUS, /Best [\d,]+, bound [1-9]/);
  const [line] = await reader.texts(STATUS);
  const [best, bound, said] = line.match(/\d[\d,.]*\d|\d/g).map((figure) => Number(figure.replaceAll(",", "")));
  expect(line.includes("% above the optimum") ? 1 + said / 100 : said).toBeGreaterThanOrEqual(best / bound);
  await reader.use("Stop");
  await reader.sees(".summary", "stopped early");
  const { timeline } = JSON.parse(await reader.download("Result (JSON)", FILES));
  expect(checkCover(rows, new Map(timeline.map(({ vertex, intervals }) => [vertex, intervals])))).toBeLessThanOrEqual(
    best,
  );
});
