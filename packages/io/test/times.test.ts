import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatSpan, formatTime } from "../src/index.js";
import { lines, read, refusalOf, reportOf, timesOf } from "./helpers.js";

describe("dates", () => {
  test.each([
    "2024-03-16T21:30:00Z",
    "2024-03-16 21:30",
    "2024-03-16t21:30:00.000z",
    "2024-03-17T03:00:00+05:30",
    "2024-03-16 16:30:00-0500",
    "2024-03-16 23:30:00+02",
    "2024-03-16 21:30:00 UTC",
    "2024-03-16 21:30:00 +0000 UTC",
    "2024-03-16T22:30:00+01:00[Europe/Paris]",
    "20240316T213000Z",
    "20240316213000",
    "2024-W11-6T21:30",
    "2024W116T213000Z",
    "2024-076T21:30",
    "2024076T2130Z",
    "2024-03-16T21.5Z",
    "2024-03-16T22:30,0+01",
    "2024-03-16 21.30",
    "2024-03-16 2130",
    "16.3.2024 21h30",
    "2024/3/16 21:30",
    "Sat, 16 Mar 2024 22:30:00 +0100",
    "Sat, 16 Mar 2024 14:30:00 -0700 (PDT)",
    "16 Mar 2024 16:30 EST",
    "Sat Mar 16 21:30:00 +0000 2024",
    "Sat Mar 16 21:30:00 2024",
    "Sat Mar 16 2024 22:30:00 GMT+0100 (Central European Standard Time)",
    "16/Mar/2024:21:30:00 +0000",
    "March 16th, 2024 at 9:30 p.m.",
    "16-Mar-24 21:30",
    "16MAR2024:21:30:00",
    "3/16/2024 9:30:00\u202fPM",
    "3/16/24, 9:30PM",
    "16.03.2024 21:30",
    "16-03-2024 21:30:00,0",
  ])("%s", async (text) => {
    expect(await timesOf([text])).toEqual(["2024-03-16T21:30:00.000Z"]);
  });

  test("twelve o'clock, and the end of a day", async () => {
    const times = await timesOf(["2024-03-16 12:00 AM", "2024-03-16 12 pm", "2024-03-16T24:00:00"]);
    expect(times).toEqual(["2024-03-16T00:00:00.000Z", "2024-03-16T12:00:00.000Z", "2024-03-17T00:00:00.000Z"]);
  });

  test("a fraction belongs to the last part of the clock", async () => {
    expect(await timesOf(["2024-03-06T09.001Z", "2024-03-06T09:30.25Z", "2024-366"])).toEqual([
      "2024-03-06T09:00:03.600Z",
      "2024-03-06T09:30:15.000Z",
      "2024-12-31T00:00:00.000Z",
    ]);
  });

  test("a zone's name with several meanings has that of the time zone", async () => {
    const hour = async (name, timeZone) => (await timesOf([`2024-01-10 12:00 ${name}`], { timeZone }))[0].slice(11, 16);
    expect([await hour("CST"), await hour("CST", "Asia/Shanghai"), await hour("CST", "Europe/Paris")]).toEqual([
      "18:00",
      "04:00",
      "18:00",
    ]);
    expect(await hour("IST", "Asia/Kolkata")).toBe("06:30");
  });

  test("keep nanoseconds, also before 1970", async () => {
    const times = ["2024-03-16T21:30:00.123456789Z", "1969-12-31T23:59:59.000001Z"];
    expect(await timesOf(times)).toEqual(times);
  });

  test.each([
    "2023-02-29",
    "1900-02-29",
    "2024-13-01",
    "2023-366",
    "2024-03-06T09:30:00+05:99",
    "2024-04-31T00:00:00Z",
    "2024-03-06 25:00:00",
    "2024-03-06 10:61",
    "31/31/2024",
    "2024-03-06 13:00 AM",
    "2024-03-06 10:00 IST",
    "0000-00-00 00:00:00",
  ])("%s is refused", async (text) => {
    await expect(timesOf(["2024-03-06", text])).rejects.toThrow(/line 3/);
  });

  test("agree with Date, through the fast path and the general one", async () => {
    const dates = fc.array(fc.date({ min: new Date("1000-01-01"), max: new Date("9999-01-01"), noInvalidDate: true }), {
      minLength: 1,
    });
    const property = fc.asyncProperty(dates, async (sample) => {
      const iso = sample.map((date) => date.toISOString());
      expect(await timesOf(iso)).toEqual(iso);
      expect(await timesOf(iso.map((text) => text.replace("Z", " GMT")))).toEqual(iso);
      expect(await timesOf(sample.map((date) => date.toUTCString()))).toEqual(
        iso.map((text) => text.replace(/\d+Z/, "000Z")),
      );
    });
    await fc.assert(property, { seed: 1 });
  });

  test("a day above 12 in the last row settles the order of all", async () => {
    const cells = [...Array(20_000).fill("01/02/2024"), "13/02/2024"];
    expect((await timesOf(cells))[0]).toBe("2024-02-01T00:00:00.000Z");
    expect((await timesOf(cells.with(-1, "02/13/2024")))[0]).toBe("2024-01-02T00:00:00.000Z");
  });

  test("an order that is open or mixed is refused", async () => {
    await expect(timesOf(["01/02/2024", "03/03/2024"])).rejects.toThrow(/line 2.*--date-order/);
    await expect(timesOf(["13/02/2024", "14/02/2024", "02/15/2024"])).rejects.toThrow(/line 4.*day-first/);
    await expect(timesOf(["24-03-06", "24-03-07", "24-03-08"])).rejects.toThrow(/--date-order/);
    expect(await timesOf(["01/02/2024"], { dateOrder: "mdy" })).toEqual(["2024-01-02T00:00:00.000Z"]);
    expect(await timesOf(["24-03-06"], { dateOrder: "ymd" })).toEqual(["2024-03-06T00:00:00.000Z"]);
  });

  test("a time zone applies to dates that name none", async () => {
    const cells = ["2024-01-10 12:00:00", "2024-07-10 12:00:00", "2024-07-10T12:00:00Z", "2024-10-27 02:30"];
    const hours = (await timesOf(cells, { timeZone: "Europe/Paris" })).map((time) => time.slice(11, 16));
    expect(hours).toEqual(["11:00", "10:00", "12:00", "00:30"]);
    expect(await timesOf(["2024-01-10 12:00"], { timeZone: "+05:30" })).toEqual(["2024-01-10T06:30:00.000Z"]);
    await expect(timesOf(["2024-03-31 02:30"], { timeZone: "Europe/Paris" })).rejects.toThrow(/does not exist/);
  });

  test("may be split by blanks, or over two columns", async () => {
    const expected = ["a|b|2024-03-16T21:30:00.000Z"];
    expect(await read("a b 2024-03-16 21:30:00\n")).toEqual(expected);
    expect(await read("time from to\nSat, 16 Mar 2024 22:30:00 +0100 a b\n")).toEqual(expected);
    expect(await read("date time from to\n2024-03-16 21:30 a b\n")).toEqual(expected);
    expect(await read("from,to,day,month,year,hour,minute\na,b,16,3,2024,21,30\n")).toEqual(expected);
    expect(await read("a,b,3/16/2024,9:30 PM\n")).toEqual(expected);
  });

  test("written as one number are dates, unless a unit is given", async () => {
    expect(await timesOf(["20240229", "20240301"])).toEqual(["2024-02-29T00:00:00.000Z", "2024-03-01T00:00:00.000Z"]);
    expect(await timesOf(["20240229", "20240301"], { timeUnit: "s" })).toEqual([20240229, 20240301]);
    expect(await timesOf(["20240229", "20240277"])).toEqual([20240229, 20240277]);
  });
});

describe("numbers", () => {
  test("are exact in every notation", async () => {
    const cells = ["-3", "+4", "0.10", ".5", "1e3", "1.5E-3", "−2", "1700000000000000001", "-0"];
    expect(await timesOf(cells)).toEqual([-3, 4, 0.1, 0.5, 1000, 0.0015, -2, "1700000000000000001", 0]);
  });

  test("agree through the fast path and the general one", async () => {
    const numbers = fc.array(fc.stringMatching(/^-?\d{1,20}(\.\d{1,9})?$/), { minLength: 1 });
    const property = fc.asyncProperty(numbers, async (cells) => {
      const options = { timeUnit: "s", decimalMark: "point" };
      expect(await timesOf(cells, options)).toEqual(
        await timesOf(
          cells.map((cell) => `${cell}e0`),
          options,
        ),
      );
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test("a decimal comma may first appear in the last row", async () => {
    expect((await timesOf([...Array(20_000).fill("7"), "1,250", "0,5"], {}, ";")).slice(-3)).toEqual([7, 1.25, 0.5]);
  });

  test("thousands separators are read where the file shows what they are", async () => {
    expect(await timesOf(["1,234", "1,234,567.5"])).toEqual([1234, 1234567.5]);
    expect(await timesOf(["1.234", "1.234,5", "2\u00a0000"], {}, ";")).toEqual([1234, 1234.5, 2000]);
    expect(await timesOf(["1.234", "980"])).toEqual([1.234, 980]);
  });

  test("and refused where it does not", async () => {
    await expect(timesOf(["980", "1,020"])).rejects.toThrow(/line 3.*--decimal-mark/);
    await expect(timesOf(["980", "1.020"], {}, ";")).rejects.toThrow(/line 3.*--decimal-mark/);
    await expect(timesOf(["980", "1.020"])).rejects.toThrow(/line 3.*--decimal-mark/);
    await expect(timesOf(["0.5", "0.7", "1,5"])).rejects.toThrow(/line 4/);
    expect(await timesOf(["980", "1,020"], { decimalMark: "point" })).toEqual([980, 1020]);
  });

  test.each(["0x10", "Infinity", "1e999", "1".repeat(31), "1.2.3.4", "5 s"])("%s is refused", async (text) => {
    await expect(timesOf(["1", "2", text])).rejects.toThrow(/line 4/);
  });

  test("under the name date may be a spreadsheet's days", async () => {
    expect(await reportOf("from,to,date\na,b,45354.5\n")).toMatchObject({ timeUnit: "d", unixTime: false });
  });

  test("are shown as dates only where they look like Unix times", async () => {
    const millis = await reportOf("a b 1700000000123\n");
    expect([formatTime(1700000000123, millis), formatSpan(90 * 60_000, millis)]).toEqual([
      "2023-11-14 22:13:20.123",
      "1.5 hours",
    ]);
    const plain = await reportOf("a b 1700\n");
    expect([formatTime(1700, plain), formatSpan(1234.5, plain)]).toEqual(["1700", "1,234.5"]);
    const days = await reportOf("a b 1700\n", { timeUnit: "d" });
    expect([formatTime(1700, days), formatSpan(1, days)]).toEqual(["1700", "1 day"]);
  });
});

describe("resolution and range", () => {
  test("rounding goes down, in the file's unit", async () => {
    expect(await timesOf(["-1", "19.9", "20"], { resolution: 20 })).toEqual([-20, 0, 20]);
    expect(await timesOf(["0.3", "0.79"], { resolution: "0.1" })).toEqual([0.3, 0.7]);
    expect(await timesOf(["1700000123456"], { resolution: "1m" })).toEqual([1700000100000]);
    expect(await timesOf(["100"], { resolution: "1h", timeUnit: "m" })).toEqual([60]);
    expect(await timesOf(["2024-03-16T21:34:56Z"], { resolution: "5m" })).toEqual(["2024-03-16T21:30:00.000Z"]);
  });

  test("days begin at the zone's midnight, also when the clocks change", async () => {
    const times = await timesOf(["2024-03-31 23:00", "2024-04-01 00:30"], {
      resolution: "1d",
      timeZone: "Europe/Paris",
    });
    expect(times).toEqual(["2024-03-30T23:00:00.000Z", "2024-03-31T22:00:00.000Z"]);
  });

  test.each(["", "000", "000000", "000000000"])("and so do those of Unix times that end in %j", async (zeros) => {
    const [time] = await timesOf([`1711918800${zeros}`], { resolution: "1d", timeZone: "Europe/Paris" });
    expect(String(time)).toBe(`${Date.parse("2024-03-31T00:00:00+01:00") / 1000}${zeros}`);
  });

  test.each([
    ["2024-02", "2024-02-29 23:59", "2024-03-01 00:00"],
    ["March 2024", "2024-03-31 23:59", "2024-04-01 00:00"],
    ["2024-W10", "2024-03-10 23:59", "2024-03-11 00:00"],
    ["2024", "2024-12-31 23:59", "2025-01-01 00:00"],
  ])("a range that ends in %s keeps all of it", async (to, last, next) => {
    for (const timeZone of ["UTC", "Europe/Paris"])
      expect(await timesOf([last, next], { to, timeZone })).toHaveLength(1);
  });

  test("a range includes its ends, and the whole of its last day", async () => {
    expect(await timesOf(["1", "2", "3", "4"], { from: "2", to: 3 })).toEqual([2, 3]);
    const cells = ["2024-03-05 23:59", "2024-03-06 00:00", "2024-03-06 23:59", "2024-03-07 00:00"];
    expect(await timesOf(cells, { from: "2024-03-06", to: "2024-03-06" })).toHaveLength(2);
    expect(await timesOf(["1699999999", "1700000000"], { from: new Date(1.7e12) })).toEqual([1700000000]);
  });
});

describe("edges that last", () => {
  const times = async (text, options) =>
    (await read(text, options)).map((row) => Number(row.split("|")[2])).sort((a, b) => a - b);

  test.each([
    "source,target,start,end\na,b,10,35\nc,d,50,50\n",
    "onset,terminus,tail,head\n10,35,a,b\n50,50,c,d\n",
    'Source,Target,timeset\na,b,"<[10.0, 35.0]>"\nc,d,"<[50, 50]; [50, 50]>"\n',
    '[{"source":"a","target":"b","start_time":10,"end_time":35},{"source":"c","target":"d","start_time":50,"end_time":50}]',
  ])("need the durations option: %s", async (text) => {
    expect(await refusalOf(text)).toMatchObject({ option: "durations", message: expect.stringMatching(/--durations/) });
    expect(await times(text, { durations: "start" })).toEqual([10, 50]);
    expect(await times(text, { durations: "ends" })).toEqual([10, 35, 50]);
    expect(await times(text, { durations: "sample", resolution: 10 })).toEqual([10, 20, 30, 50]);
    expect(await times(text, { durations: "sample", resolution: 10, from: 20, to: 40 })).toEqual([20, 30]);
  });

  test("an open end reaches to the last time in the file", async () => {
    expect(await times("u,v,start,end\na,b,1,\nb,c,2,9\n", { durations: "ends" })).toEqual([1, 2, 9, 9]);
  });

  test("a duration column counts only when asked", async () => {
    const text = "u,v,time,duration\na,b,10,5\n";
    expect([await times(text), await times(text, { durations: "ends" })]).toEqual([[10], [10, 15]]);
  });

  test("two Unix times with no header are a start and an end", async () => {
    expect((await refusalOf(lines(9, (i) => `${i} ${i + 1} ${1.3e9 + 50 * i} ${1.3e9 + 55 * i + 7}`))).option).toBe(
      "durations",
    );
  });

  test("a timeset of two is timestamps only where another row shows it", async () => {
    const text = 'Source,Target,timeset\na,b,"<[1, 4]>"\n';
    expect((await refusalOf(text)).option).toBe("durations");
    expect(await times(`${text}b,c,<[7]>\n`)).toEqual([1, 4, 7]);
  });

  test("an end before the start, and a sample past the limit, are refused", async () => {
    expect((await refusalOf("u,v,start,end\na,b,5,2\n", { durations: "ends" })).message).toMatch(/line 2.*later than/);
    const options = { durations: "sample", resolution: 1 };
    expect((await refusalOf("u,v,start,end\na,b,0,1e12\n", options)).message).toMatch(/limit.*--resolution/);
  });
});
