import { describe, expect, test } from "vitest";
import { formatTime, rangeTest, readAliases, readTemporalGraph } from "../src/index.js";
import { read, reportOf } from "./helpers.js";

describe("aliases", () => {
  test.each([
    "Bob,bo\nB.,Bob\n",
    "alias,name\nBob,bo\nB.,Bob\n",
    "name;alias\nbo;Bob\nBob;B.\n",
    '{"Bob": "bo", "B.": "Bob"}',
  ])("%j joins spellings, also through a chain", async (table) => {
    const aliases = await readAliases(table);
    expect(await read("source,target,time\nana,Bob,1\nB.,cy,2\nana,bo,1\n", { aliases })).toEqual([
      "ana|bo|1",
      "bo|cy|2",
    ]);
  });

  test("two spellings in one post are one name, and extracted names match as they are written", async () => {
    const aliases = await readAliases("#Floods,#Flood\n#dry,#drought\n");
    const options = { columns: "text,date", extract: "hashtags", aliases };
    const posts = "date,text\n1,#floods #flood #quay\n";
    expect(await read(posts, options)).toEqual(["#flood|#quay|1"]);
    expect((await reportOf(posts, options)).notes).toContain(
      '--aliases replaced 1 spelling. The log lacks 1 other: "#dry".',
    );
  });

  test("a table that contradicts itself is refused", async () => {
    await expect(readAliases("a,b\na,c\n")).rejects.toThrow('"a" stands for both "b" and "c"');
    await expect(readAliases("a,b\nc,d\ne,f,g\n")).rejects.toThrow("must have two cells");
    await expect(read("a,b,1\n", { aliases: await readAliases("a,b\nb,a\n") })).rejects.toThrow("back to itself");
  });
});

describe("a time origin", () => {
  const log = "source,target,time\na,b,0\na,b,10\na,b,12\na,b,40\n";
  const options = { timeUnit: "h", timeOrigin: "2010-12-06 13:00", timeZone: "Europe/Paris" };

  test("shows numbers as dates, and leaves them numbers", async () => {
    const report = await reportOf(log, options);
    expect(formatTime(40, report)).toBe("2010-12-08 04:00:00");
    expect(report.notes).toEqual([]);
    expect(await read(log, options)).toEqual(await read(log));
  });

  test("lets dates bound the log, and days begin at midnight", async () => {
    expect(await read(log, { ...options, from: "2010-12-06 13:20", to: "2010-12-07" })).toEqual(["a|b|10", "a|b|12"]);
    expect(await read(log, { ...options, resolution: "1d" })).toEqual(["a|b|-13", "a|b|11", "a|b|35"]);
    const reaches = await rangeTest({ since: "2010-12-07", until: "2010-12-07" }, await reportOf(log, options));
    expect([reaches(0, 10), reaches(0, 11), reaches(34, 50), reaches(35, 50)]).toEqual([false, true, true, false]);
  });

  test("needs a unit and a date", async () => {
    await expect(read(log, { timeOrigin: "2010-12-06" })).rejects.toThrow("Pass --time-unit");
    await expect(read(log, { ...options, timeOrigin: "then" })).rejects.toThrow('--time-origin "then" is not a date');
  });
});

const [NUMBERS, DATES] = ["source,target,time\na,b,1\n", "source,target,time\na,b,2024-03-06\n"];
test.each([
  [NUMBERS, { timeZone: "Europe/Paris" }, "--time-zone"],
  [NUMBERS, { dateOrder: "dmy" }, "--date-order"],
  [NUMBERS, { durations: "ends" }, "--durations"],
  [DATES, { timeUnit: "ms" }, "--time-unit"],
  [DATES, { timeOrigin: "2020-01-01" }, "--time-origin"],
  [DATES, { decimalMark: "comma" }, "--decimal-mark"],
  ['{"source":"a","target":"b","time":1}', { encoding: "utf-8" }, undefined],
  [DATES, { timeZone: "Europe/Paris" }, undefined],
  ["source,target,time\na,b,1700000000\n", { timeZone: "Europe/Paris" }, undefined],
])("%j with %j names %s as without effect", async (log, options, flag) => {
  const { notes } = (await readTemporalGraph(log, options)).report;
  expect(notes.flatMap((note) => /^(\S+) has no effect here: /.exec(note)?.[1] ?? [])).toEqual(flag ? [flag] : []);
});
