import { Random } from "@tc/model/internal";
import { describe, expect, test } from "vitest";
import { flagsOf } from "../src/index.js";
import { lines, optionsOf, read, refusalOf, reportOf } from "./helpers.js";

const PEOPLE = "ada bram cleo dov eli fay gus hal ivy jo".split(" ");

/** A table under a header, if there is one, with a column for each letter of `codes`. */
function table(header, codes, count = 40) {
  const random = new Random(7);
  const below = (limit) => random.below(limit);
  const body = lines(count, (i) => {
    const u = below(10);
    const v = (u + 1 + below(9)) % 10;
    const cells = {
      u: 100 + u,
      v: 100 + v,
      U: PEOPLE[u],
      V: PEOPLE[v],
      d: new Date(17e11 + i * 3_671_000).toISOString(),
      e: i % 9 === 0 ? "2024-03-06" : "",
      i,
      r: i % 4 === 0 ? PEOPLE[v] : "",
      N: `${PEOPLE[u]}_${i}`,
      p: `${(1 + (i % 5)) * 7919}ab`,
      h: `${(i + 1) * 7919}ab`,
      f: ["in", "out"][below(2)],
      a: ["web", "phone app"][below(2)],
      k: `k${below(6)}`,
      x: `so we see you at the #t${below(4)} #r${below(4)} @${PEOPLE[v]}`,
    };
    return [...codes]
      .map((code) => ({ o: `o${below(1e6)}`, m: `3.${1 + below(9)}`, n: below(5) })[code] ?? cells[code])
      .join();
  });
  return header === "" ? body : `${header}\n${body}`;
}

describe("a table with no evidence of two endpoints is refused", () => {
  test.each([
    ["AuthorID,Author,Date", "uUd", /one party.*same party/],
    ["Number,Name,Date,Duration", "uUdn", /one party.*same party/],
    ["direction,contact,date", "fUd", /one party.*flag/],
    ["hash,author,date", "hUd", /one party.*new id/],
    ["time,v1,v2", "dmm", /measurement/],
    ["", "dmm", /measurement/],
    ["time,ch1,ch2,ch3", "dnnn", /measurement/],
    ["created_at,user,source,likes", "dUan", /one party/],
    ["date,nick,body,ups,downs", "dUxnn", /one party.*--extract hashtags.*--extract mentions/],
    ["date,author,channel,text", "dUkx", /one party.*--columns author,channel,date/],
    ["", "dUx", /holds text.*--extract/],
    ["from,to,closed_date", "UVe", /mostly empty.*--skip-invalid/],
  ])("%s %s", async (header, codes, cause) => {
    const text = table(header, codes);
    for (const skipInvalid of [false, true]) expect((await refusalOf(text, { skipInvalid })).option).toBe("columns");
    const { message, layout } = await refusalOf(text);
    expect(message).toMatch(cause);
    expect(message).toContain(layout.preview[0][0]);
    for (const suggestion of layout.suggestions) {
      expect(message).toContain(flagsOf(suggestion));
      expect(await read(text, optionsOf(flagsOf(suggestion)))).not.toEqual([]);
    }
  });
});

test.each([
  ["created_at,user,source,text", "dUax", /source/],
  ["created_at,source,in_reply_to_screen_name,lang", "daUk", /source/],
  ["date,mentions.start,mentions.end,mentions.username", "dnnV", /mentions\.(?:start|end)/],
  ["id,author,parent_id,date", "hUpd", /id/],
  ["from_user,in_reply_to_status_id,date", "Upd", /status/],
  ["author.name,author.nickname,date", "UNd", /nickname/],
  ["username,name,date,likes", "UNdn", /username,name/],
])("%s is refused, and what could not be right is not offered", async (header, codes, wrong) => {
  const { layout, line } = await refusalOf(table(header, codes));
  expect(line).toBeUndefined();
  for (const { columns } of layout.suggestions) expect(columns).not.toMatch(wrong);
});

test("a mostly empty column is no endpoint until it is asked for, and no row is blamed", async () => {
  const text = table("user,reply_to,date", "Urd");
  const { message, line, layout } = await refusalOf(text);
  expect([line, layout.suggestions]).toEqual([undefined, [{ columns: "user,reply_to,date" }]]);
  expect(message).toContain('"reply_to" is mostly empty');
  expect(await reportOf(text, layout.suggestions[0])).toMatchObject({ interactions: 10, invalid: 0, tooFewNames: 30 });
});

test.each([
  ["bird,mate,site,when", "UVkd", "1,2,4"],
  ["kind,place,bird,mate,when", "kkUVd", "3,4,5"],
  ["p,q,w,when", "uvnd", "1,2,4"],
  ["id,source,username,created_at,in_reply_to_screen_name", "haUdo", "3,5,4"],
  ["user_id,screen_name,created_at,reply_to_user_id,reply_to_screen_name", "uUdvV", "1,4,3"],
  ["from,to,date,step", "UVei", "1,2,4"],
  ["voter,candidate,vote,date", "oond", "1,2,4"],
  ["", "okmd", "1,2,4"],
  ["", "dUfk", "2,4,1"],
])("the endpoints of %s %s are found", async (header, codes, expected) => {
  for (const skipInvalid of [false, true]) {
    const { source, target, time } = (await reportOf(table(header, codes), { skipInvalid })).chosen;
    expect([source, target, time].join()).toBe(expected);
  }
});

test.each([
  ["a line of counts", `10 40 99\n${table("", "uvn").replaceAll(",", " ")}`, /counts of vertices and rows/],
  ["a few rows of numbers", table("", "uvn", 10), /guess/],
  [
    "a weight that may be the time",
    lines(40, (i) => `${i % 7} ${(i + 2) % 7} ${(i * i) % 19} ${(i * 29) % 61}`),
    /--columns 1,2,3/,
  ],
  ["a time that may be a weight", "a b 3\nb c 1\nc d 2\n", /may be a weight/],
  ["ids that lost their last digits", `u,v,t\n${lines(3, (i) => `123161000000${i}000000,1,${i}`)}`, /rounded/],
  ["clock times with no colon", `u,v,time\n${lines(12, (i) => `a,b,${9 + i}${10 + ((i * i) % 50)}`)}`, /clock times/],
])("the summary points out %s", async (_, text, note) => {
  expect((await reportOf(text)).notes.join(" ")).toMatch(note);
});

describe("rows that open and close edges", () => {
  const stream = (on, off) => `a b ${on} 1\nb c ${on} 2\nb a ${off} 4\na b ${on} 6\na b ${on} 7\nb c ${off} 9\n`;

  test.each([
    ["+", "-"],
    ["up", "down"],
    ["add", "remove"],
  ])("by %s and %s are edges that last", async (on, off) => {
    const text = stream(on, off);
    expect((await refusalOf(text)).option).toBe("durations");
    expect(await read(text, { durations: "ends" })).toEqual(["a|b|1", "a|b|4", "a|b|6", "a|b|9", "b|c|2", "b|c|9"]);
    expect((await reportOf(text, { durations: "start" })).notes.join()).toMatch(/1 row opened an open edge/);
  });

  test("are not the signs of a signed network", async () => {
    expect(await read("a b + 1\nb c - 2\na c - 3\na b - 4\n")).toHaveLength(4);
  });
});

describe("a start and an end are of one unit", () => {
  test("by their names", async () => {
    const text = "from,to,start_ms,end_frame,end_ms\na,b,1000,50,2000\n";
    expect(await read(text, { durations: "ends" })).toEqual(["a|b|1000", "a|b|2000"]);
    expect((await reportOf("from,to,start_time,end_frame\na,b,10,500\n")).notes.join()).toMatch(/another unit/);
  });

  test("by their values", async () => {
    const text = "from,to,start,end\na,b,1700000000,1700000005000\n";
    expect((await refusalOf(text, { durations: "ends" })).message).toMatch(/one unit/);
  });
});

test.each([
  ["Pajek", "% a comment\n*Vertices 2\n"],
  ["GML", "# a comment\ngraph [\n"],
  ["UCINET", "DL n=5\nformat = edgelist1\ndata:\n1 2 3\n"],
  ["SoNIA", "NodeId\tLabel\tStartTime\tEndTime\n1\tada\t0\t5\n"],
  ["VNA", "*Node data\nID\n"],
  ["DIMACS", "c a comment\np edge 2 1\ne 1 2\n"],
  ["mbox", "From ada@example.org Wed Mar  6 09:30:00 2024\nFrom: ada@example.org\n"],
  ["chat", "06/03/2024, 09:30 - ada: see you at 5\n06/03/2024, 09:31 - bo: 6\n"],
  ["chat", "[09:30] <ada> hello\n"],
])("%s is refused by name", async (name, text) => {
  expect((await refusalOf(text)).message).toContain(name);
});
