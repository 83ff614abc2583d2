import { Random } from "@tc/model/internal";
import { describe, expect, test } from "vitest";
import { lines, read, refusalOf, reportOf, timesOf } from "./helpers.js";

const MORNING = "2024-03-06T09:30:00.000Z";

describe("what other programs write", () => {
  test.each([
    ["psql", " src | dst | ts\n-----+-----+----\n a   | b   |  3\n(1 row)\n"],
    ["MySQL", "+---+---+---+\n| u | v | t |\n+---+---+---+\n| a | b | 3 |\n+---+---+---+\n1 row in set (0.00 sec)\n"],
    ["SQL Server", "src,dst,ts\n---,---,--\na,b,3\n\n(1 rows affected)\n"],
    ["a printed pandas frame", "  source target  time\n0      a      b     3\n1      b      a     3\n"],
    ["MovieLens", "a::b::3\nb::a::3\n"],
    ["arrows", "a -> b 3\n"],
    ["an empty timeset from Gephi", "Source,Target,timeset,year\na,b,,3\n"],
    ["scores beside the teams", "round,home_score,away_score,home_team,away_team\n3,1,2,a,b\n"],
    [
      "Zeek",
      "#fields\tts\tuid\tid.orig_h\tid.orig_p\tid.resp_h\tid.resp_p\n#types\ttime\tstring\taddr\tport\taddr\tport\n3\tC1\ta\t5000\tb\t80\n",
    ],
  ])("%s", async (_, text) => {
    expect(await read(text)).toEqual(["a|b|3"]);
  });

  test.each([
    ["V1,V2,V3", ""],
    ["_c0,_c1,_c2", ""],
    ['"","V1","V2","V3"', "7"],
  ])("the names %s say nothing", async (header, row) => {
    const body = lines(3, (i) => `${row && `${row}${i},`}${20 * (i + 1)},${i + 1},${((i + 1) % 3) + 1}`);
    expect(await read(`${header}\n${body}`)).toEqual(["1|2|20", "1|3|60", "2|3|40"]);
  });

  test.each([
    "2024-03-06 10:30:00 +0100 CET",
    "06-MAR-24 09.30.00.000000000 AM",
    "2024-03-06-09.30.00.000000",
    "06MAR24:09:30:00",
    "2024:03:06 09:30:00",
    "2024年3月6日 09:30",
    "[06/Mar/2024:09:30:00 +0000]",
  ])("the date %s", async (date) => {
    expect(await read(`x,y,z\na,b,${date}\n`)).toEqual([`a|b|${MORNING}`]);
  });

  test("elapsed times pass a day", async () => {
    expect(await timesOf(["0 days 00:00:05", "1 day, 0:01:00", "36:00:00.5"])).toEqual([5, 86_460, 129_600.5]);
  });

  test("a message to several is an interaction with each", async () => {
    const text = '{"from":"a","to":["b","c"],"time":1}\n{"from":"b","to":["c"],"time":2}\n';
    expect(await read(text)).toEqual(["a|b|1", "a|c|1", "b|c|2"]);
  });
});

describe("a time that is split over columns", () => {
  test.each([
    ["date,hour,minute", "2024-03-06,9,30", MORNING],
    ["date,time", "20240306,093000", MORNING],
    ["date,time", "2024-03-06,930", MORNING],
    ["date,time", "2024-03-06,93000", MORNING],
    ["Datum,Uhrzeit", "06.03.2024,9.30", MORNING],
    ["date,time", "2024-03-06,09.30.00", MORNING],
    ["year,month,day,time", "2024,3,6,09:30", MORNING],
    ["date,time", "45357,930", 45_357 * 86_400 + 34_200],
    ["day,time", "2,00:01", 172_860],
  ])("%s is joined", async (names, cells, time) => {
    expect(await read(`from,to,${names}\na,b,${cells}\n`)).toEqual([`a|b|${time}`]);
  });

  test("a counted day and its hour are joined by the option that the refusal offers", async () => {
    const text = "from,to,day,hour\na,b,1,9\na,b,1,17\na,b,2,8\n";
    const [suggestion] = (await refusalOf(text)).layout.suggestions;
    expect(await read(text, suggestion)).toEqual(["a|b|118800", "a|b|147600", "a|b|201600"]);
  });

  test("a dynamic weight gives the times at which it has a value", async () => {
    const text = 'Source,Target,Weight\na,b,"<[1.0, 3.0, 7]; [5.0, 6.0, 2]>"\n';
    expect(await read(text, { durations: "ends" })).toEqual(["a|b|1", "a|b|3", "a|b|5", "a|b|6"]);
  });

  test("ids that look like clock times are not", async () => {
    expect(await read("2024-03-06 1157 1232\n")).toEqual(["1157|1232|2024-03-06T00:00:00.000Z"]);
  });

  test.each([
    "from,to,day,time\na,b,Mon,09:30\na,b,Tue,08:30\n",
    "from,to,day,time\na,b,1,900\na,b,2,100\na,b,2,800\na,b,3,50\n",
    "from,to,year,quarter\na,b,2020,1\na,b,2020,2\na,c,2021,1\n",
  ])("%j is refused", async (text) => {
    expect((await refusalOf(text)).message).toMatch(/split over/);
  });
});

describe("number tables with no header", () => {
  function table(format) {
    const random = new Random(3);
    const below = (limit) => random.below(limit);
    return lines(300, (i) => format(below(400), below(400), below, i).join(" "));
  }

  test.each([
    ["subject relation object time", (u, v, below, i) => [u, below(12), v, 24 * (i >> 3)], [1, 3, 4]],
    ["t i j, shuffled and from 0", (u, v, below, i) => [i && below(1e7), u, v], [2, 3, 1]],
  ])("%s", async (_, format, expected) => {
    const { source, target, time } = (await reportOf(table(format))).chosen;
    expect([source, target, ...time]).toEqual(expected);
  });

  test.each([
    ["two columns of large numbers", (u, v, below) => [u, v, below(20_000), below(90_000)], "columns"],
    ["a start and an end", (u, v, below, i) => [u, v, 17 * i, 17 * i + below(40)], "durations"],
  ])("%s need an option", async (_, format, option) => {
    expect((await refusalOf(table(format))).option).toBe(option);
  });
});

test.each([
  ["a chat with no recipient", "date,author,text\n2024-03-06,ana,hello\n", /two endpoints/],
  ["a result", "vertex,start,end\nana,1,4\nbo,9,9\n", /two endpoints/],
  ["counts", "source,target,n_messages\na,b,3\n", /no time/],
  ["Python tuples", "(9, 5, 27)\n(5, 3, 31)\n", /tuples/],
])("%s is refused", async (_, text, cause) => {
  expect((await refusalOf(text)).message).toMatch(cause);
});

test.each([
  ["what may be a list", 'from,to,time\na,"b, c",1\n', /one name/],
  ["a 0 among Unix times", "u,v,t\na,b,1700000000\na,c,0\nb,c,1700000009\n", /but 0 does not/],
  ["milliseconds among seconds", "u,v,t\na,b,1700000000\na,c,1700000005000\nb,c,1700000009\n", /1700000005000/],
  ["times that a spreadsheet rounded", "u,v,t\na,b,1.70001E+12\n", /lost digits/],
  ["a column of zones", "u,v,time,timezone\na,b,2024-03-06 09:30,Asia/Tokyo\n", /not applied/],
])("the summary points out %s", async (_, text, note) => {
  expect((await reportOf(text)).notes.join(" ")).toMatch(note);
});
