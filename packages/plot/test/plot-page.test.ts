import { Script } from "node:vm";
import { expect, test } from "vitest";
import { drawMarks } from "../src/draw/draw-marks.js";
import { frameOf } from "../src/draw/frame.js";
import { PAPER } from "../src/draw/palette.js";
import { plotPage } from "../src/index.js";
import { unpackScene } from "../src/page/pack-scene.js";
import { hostileRows, hubRows, hullTimeline } from "./graphs.js";

const scripts = (page) => Array.from(page.matchAll(/<script[^>]*>(.*?)<\/script/gs), ([, text]) => text);
const sceneIn = (page) => unpackScene(JSON.parse(scripts(page)[0]).scene);

test("the page holds its data and a script that parses, and names no other file", () => {
  const page = plotPage(hostileRows, hullTimeline(hostileRows), { title: "</title><script>" });
  expect(scripts(page)).toHaveLength(2);
  expect(() => new Script(scripts(page)[1])).not.toThrow();
  expect(sceneIn(page).keys).toEqual(expect.arrayContaining(["</script><!--", "$&$'", '"><img src=x>']));
  expect(page).not.toMatch(/<img|<!--|\s(src|href)="(?!data:)/);
});

test("a small graph keeps every interaction, with its partner", () => {
  const rows = [
    ["a", "b", 1],
    ["a", "c", 1],
    ["a", "b", 4],
    ["c", "c", 9],
  ];
  const { keys, offsets, times, neighbors } = sceneIn(plotPage(rows, hullTimeline(rows)));
  const marks = keys.flatMap((name, v) =>
    Array.from(
      times.subarray(offsets[v], offsets[v + 1]),
      (tick, i) => `${name}${keys[neighbors[offsets[v] + i]]}${tick + 1}`,
    ),
  );
  expect(marks.sort()).toEqual(["ab1", "ab4", "ac1", "ba1", "ba4", "ca1", "cc9"]);
});

test("a large network stays under three megabytes, and its merged marks still count every interaction", () => {
  const rows = hubRows(137_000, 300_000);
  const page = plotPage(rows, hullTimeline(rows));
  expect(page.length).toBeLessThan(3e6);
  const { keys, offsets, merged, totals, times } = sceneIn(page);
  expect(keys).toHaveLength(2000);
  expect(totals).toMatchObject({ vertices: 137_060, interactions: 300_000 });
  const hub = keys.indexOf("hub7");
  expect(offsets[hub + 1] - offsets[hub]).toBeLessThan(5000);
  expect(merged.weights.subarray(offsets[hub], offsets[hub + 1]).reduce((a, b) => a + b)).toBe(5000);
  const [[start, end]] = hullTimeline(rows).get("hub7");
  expect(times[offsets[hub + 1] - 1] - times[offsets[hub]]).toBe(end - start);
}, 60_000);

test("merged marks are drawn as unbroken density at any zoom, and never across a gap between intervals", () => {
  const rows = Array.from({ length: 120_000 }, (_, i) => ["a", "b", i < 60_001 ? i : i + 1]);
  const scene = sceneIn(
    plotPage(
      rows,
      new Map([
        [
          "a",
          [
            [0, 60_000],
            [60_002, 120_000],
          ],
        ],
      ]),
    ),
  );
  const columns = { width: 100, left: 0, right: 100, hasSpans: false };
  const cells = (from, to) => {
    const { rows, isDensity } = drawMarks(scene, [0], frameOf(columns, [from, to], PAPER));
    return [isDensity, rows[0].split("M").length - 1];
  };
  expect(cells(40_000.4, 40_000.6)).toEqual([true, 51]);
  expect(cells(60_000.4, 60_001.6)[1]).toBe(0);
}, 60_000);

test("the summary and the convergence show the run's figures", () => {
  const rows = [
    ["a", "b", 0],
    ["a", "b", 1234],
  ];
  const result = { timeline: hullTimeline(rows), algorithm: "search", lowerBound: 617, gap: 0.5, notes: ["A <note>."] };
  const history = [Infinity, 2000, 1234].map((span, i) => ({ elapsed: i, span, lowerBound: 308.5 * i, gap: 1 }));
  const [body] = plotPage(rows, result, { history }).split("<script");
  for (const text of [">1,234<", ">617<", ">50%<", ">search<", "A &#60;note&#62;.", "span 1,234, bound 617"])
    expect(body).toContain(text);
  expect(body).not.toMatch(/NaN|Infinity/);
  expect(plotPage(rows, result)).not.toContain("While solving");
});
