// What the demo adds to the viewer: opening files, and keeping the work when a step fails.
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { analyze, verifyResult } from "@tc/analyze";
import { describe, expect, test } from "vitest";
import { DESKTOP, isFirefox, PHONE, withBrowser } from "./browser.js";

const { open, file, goOffline } = withBrowser();
const [ITEM, HEADING, SCALE, GRAIN] = [
  ".findings .tc-list .tc-item",
  ".findings .tc-details h2",
  ".findings-bar [role=status]",
  ".grain input",
];
const path = (relative: string) => fileURLToPath(new URL(`../../../${relative}`, import.meta.url));
const [MAILS, PEOPLE] = [path("examples/mails.csv"), path("examples/people.csv")];

describe.each([
  ["a desktop", DESKTOP],
  ["a phone", PHONE],
])("on %s", (_, size) => {
  test("a faulty row is shown, in the page's own words, and the stories stay until it is mended", async () => {
    const reader = await open("", size);
    const stories = await reader.texts(ITEM);
    expect(stories[0]).toMatch(/Harbour master.*storm surge/);
    await reader.findsNoBarrier();
    await reader.drop(file("calls.csv", "source,target,time\na,b,1\na,c,soon\nb,c,3\n"));
    await reader.sees("[role=alert]", /Skip invalid rows.*Line 3: a,c,soon/s);
    expect([await reader.texts(ITEM), await reader.isOnScreen("[role=alert] strong")]).toEqual([stories, true]);
    expect((await reader.texts("main")).join()).not.toMatch(/--[a-z]/);
    await reader.findsNoBarrier();

    await reader.choose("[name=skipInvalid]", "yes");
    await (await reader.find("button", "Read again")).press("Enter");
    await reader.sees(".reading", "calls.csv: 2 interactions among 3 vertices");
    await reader.sees(".findings", "Nothing stands out");
    expect(await reader.focused()).not.toBe("nothing");
  });
});

test("it gives the library's stories with their own certificate, and Solve, the solver's panels and a reload leave the place", async () => {
  const reader = await open("#log=mails.csv&story=2&tab=timeline");
  const expected = await analyze(readFileSync(MAILS), { vertices: readFileSync(PEOPLE) });
  const place = async () => [
    await reader.texts(HEADING),
    await reader.texts(".findings .tc-axis"),
    await reader.texts(ITEM),
  ];
  await reader.sees(".findings .row .name", "Fitter");
  const before = await place();
  await reader.use("The solver");
  await (await reader.find("[aria-label=Moment]")).press("End");
  await reader.fill("[name=price]", "");
  await reader.choose("[name=algorithm]", "inner");
  await reader.use("Solve", ".solve");
  await reader.sees(".solved .tc-list h2", "events");
  expect(await place()).toEqual(before);
  await reader.findsNoBarrier();

  expect(await reader.download("Stories (JSON)")).toBe(await expected.text("stories.json"));
  const [result, certificate] = [await reader.download("Result (JSON)"), await reader.download("Certificate")];
  const verdict = await verifyResult(expected, result, { certificate });
  expect([verdict.valid, verdict.certificate.valid, JSON.parse(result).cost]).toEqual([
    true,
    true,
    expected.solution.cost,
  ]);
  expect(verdict.provenGap).toBeLessThan(0.05);
  expect(await reader.download("Offline page")).toContain("the text of 1,176 records");
  await reader.sees(".workbench > .downloads [role=status]", /holds the text.*Set “Text” to none/);

  await reader.page.reload();
  await expect.poll(place).toEqual(before);
});

test("labels come by a drop, and outlast a wrong table, a mistyped option, reading again and pasting", async () => {
  const reader = await open("#log=ward.csv");
  await reader.drop(MAILS);
  await reader.sees(ITEM, /^1 master, /);
  await reader.use("2 ", ".findings .tc-list");
  await reader.drop(PEOPLE);
  await reader.sees(HEADING, "Fitter");
  await reader.upload("labels", file("others.csv", "id,label\nx,Xena\ny,Yuri\n"));
  await reader.sees("[role=alert]", /others\.csv.*names none/);
  await reader.sees(HEADING, "Fitter");

  await reader.use("Columns and options");
  await reader.choose("[name=source]", "3");
  await reader.choose("[name=target]", "2");
  await reader.use("More options");
  await reader.fill("[name=timeZone]", "Europe/Pariss");
  await reader.press("Enter");
  await reader.sees("[role=alert]", /“Time zone”.*Pariss|Pariss.*“Time zone”/);
  expect([await reader.value("[name=source]"), await reader.value("[name=target]")]).toEqual(["3", "2"]);
  await reader.fill("[name=timeZone]", "Europe/Paris");
  await reader.press("Enter");
  await reader.sees(".tc-overview", "Times in Europe/Paris");
  await reader.sees(".reading", 'source "to", target "from"');
  await reader.sees(ITEM, "Harbour master");

  const paste = (text: string) =>
    reader.page.evaluate((text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      // Firefox empties the data that is given to a ClipboardEvent's constructor.
      document.body.dispatchEvent(Object.assign(new Event("paste", { bubbles: true }), { clipboardData }));
    }, text);
  await paste("a stray sentence");
  await reader.sees("[role=alert]", "Nothing has changed");
  await paste("a,b,1\nb,c,2\n");
  await reader.sees(".reading", "pasted text: 2 interactions");
  await reader.use("Back to mails.csv");
  await reader.sees(ITEM, "Harbour master");
  await reader.sees(".tc-overview", "Times in Europe/Paris");
});

test("offline, the slider keeps the chosen story, and after a cancel it shows the list's own time scale", async () => {
  const reader = await open("#log=mails.csv&story=2");
  goOffline();
  await (await reader.find(GRAIN)).press("ArrowRight");
  await reader.sees(SCALE, "Time scale 12 h");
  await reader.sees(HEADING, "Fitter");
  expect(await reader.focused()).toBe("Finer or coarser stories");

  // In one turn of the page's event loop, so that no worker can answer in between.
  const shown = await reader.page.$eval(GRAIN, async (slider: HTMLInputElement) => {
    const cancelled = new Promise((resolve) =>
      new MutationObserver((_, observer) => {
        observer.disconnect();
        resolve(slider.value);
        document.querySelector<HTMLElement>(".progress button:last-child").click();
      }).observe(document.querySelector(".reading"), { childList: true }),
    );
    slider.value = "-4";
    slider.dispatchEvent(new Event("change", { bubbles: true }));
    return cancelled;
  });
  await reader.settles();
  expect([shown, await reader.value(GRAIN)]).toEqual(["-4", "1"]);
  await reader.sees(SCALE, "Time scale 12 h");
  expect(await reader.download("Stories (SVG)")).toMatch(/^<svg.*Fitter/s);
});

test("several files or a folder are one log, in any format, and a refusal offers the ways on", async () => {
  const reader = await open("#log=ward.csv", PHONE);
  const parts = [
    file("calls/1.csv", "source,target,time\na,b,1\n"),
    file("calls/more/2.csv", "source,target,time\nb,c,2\nc,d,3\n"),
  ];
  await reader.drop(...parts);
  await reader.sees(".reading", "1.csv and 1 more: 3 interactions");
  // Only Chromium's driver can drop a folder.
  if (!isFirefox) {
    await reader.drop(dirname(parts[0]));
    await reader.sees(".reading", "calls: 3 interactions");
  }

  const fixture = (name: string) => path(`packages/io/test/fixtures/${name}`);
  const members = Buffer.concat([gzipSync("a,b,1\n"), gzipSync("b,c,2\n"), Buffer.alloc(100)]);
  for (const [each, summary] of [
    [file("two.csv.gz", members), "two.csv.gz: 2"],
    [fixture("field/konect.tar.gz"), "konect.tar.gz: 9"],
    [fixture("saved/zstd.parquet"), "zstd.parquet: 10"],
  ]) {
    await reader.upload("files", each);
    await reader.sees(".reading", `${summary} interactions`);
  }
  await reader.upload("files", fixture("saved/months.xlsx"));
  await reader.choose("[name=member]", "March");
  await reader.use("Read again");
  await reader.sees(".reading", "3 interactions among 3 vertices");

  await reader.upload("files", fixture("field/posts.csv"));
  await reader.sees("[role=alert]", "posts.csv");
  await reader.findsNoBarrier();
  await reader.use("Read with the columns text,date and “Take from the text” hashtags");
  await reader.sees(".reading", "8 interactions among 4 vertices");
  await reader.use("Timeline");
  await expect.poll(async () => (await reader.texts(".tc-axis text[y='28']")).length).toBeGreaterThan(1);
  await reader.findsNoBarrier();
});
