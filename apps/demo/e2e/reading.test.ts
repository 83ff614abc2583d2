import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { test } from "vitest";
import { button, expectText, openFile, withBrowser } from "./browser.js";

const open = withBrowser();
const fixture = (name: string): Buffer =>
  readFileSync(new URL(`../../../packages/io/test/fixtures/${name}`, import.meta.url));

test("packed files, workbooks and Parquet are read in the browser", async () => {
  const page = await open();
  const members = Buffer.concat([gzipSync("a,b,1\n"), gzipSync("b,c,2\n"), Buffer.alloc(100)]);
  for (const [name, content, size] of [
    ["two.csv.gz", members, 2],
    ["net.tar.gz", fixture("field/konect.tar.gz"), 9],
    ["calls.xlsx", fixture("saved/calls-1904.xlsx"), 3],
    ["a.parquet", fixture("saved/snappy.parquet"), 10],
    ["b.parquet", fixture("saved/zstd.parquet"), 10],
  ] as const) {
    await openFile(page, name, content);
    await expectText(page, ".reading", `${name}: ${size} interactions`);
  }
});

test("a refusal offers the sheets to choose from, and the ways to read posts", async () => {
  const page = await open();
  await openFile(page, "months.xlsx", fixture("saved/months.xlsx"));
  await page.selectOption("[name=member]", "March");
  await button(page, "Read again").click();
  await expectText(page, ".reading", "3 interactions among 3 vertices");

  await openFile(page, "posts.csv", fixture("field/posts.csv"));
  await button(page, "Read with --columns text,date --extract hashtags").click();
  await expectText(page, ".reading", "8 interactions among 4 vertices");
});

test("a time origin shows numbers as dates", async () => {
  const page = await open();
  await openFile(page, "shift.csv", "source,target,time\na,b,0\na,c,5\n");
  await page.getByText("Correct the columns").click();
  await page.getByText("More options").click();
  await page.selectOption("[name=timeUnit]", "m");
  await page.fill("[name=timeOrigin]", "2010-12-07 07:30");
  await button(page, "Read again").click();
  await expectText(page, ".tc-events", "Tue 7 Dec 2010, 07:30");
});
