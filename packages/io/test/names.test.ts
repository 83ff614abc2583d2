import { Random } from "@tc/model/internal";
import { describe, expect, test } from "vitest";
import { readTemporalGraph } from "../src/index.js";
import { lines, read, refusalOf, reportOf } from "./helpers.js";

const quoted = (cell) => `"${cell.replaceAll('"', '""')}"`;
const PEOPLE = ["ada", "bram", "cleo", "dov", "eli", "fay"];
const random = new Random(5);
/** Sets of one to four people, each with somebody who addresses them. */
const MESSAGES = Array.from({ length: 30 }, () => ({
  from: PEOPLE[random.below(6)],
  to: [...new Set(Array.from({ length: 1 + random.below(4) }, () => PEOPLE[random.below(6)]))],
}));
const row = (u, v, time) => [...[u, v].sort(), time].join("|");
const same = (name) => name;
const address = (name) => `${name}@example.org`;
const family = (name) => `${name}son, ${name}`;
const LISTS = [
  ["commas", same, (names) => names.join(", ")],
  ["semicolons, with one at the end", same, (names) => `${names.join(";")};`],
  ["bars", same, (names) => names.join("|")],
  ["blanks", same, (names) => names.join(" ")],
  ["line breaks", same, (names) => names.join("\n")],
  ["numbers", (name) => `${PEOPLE.indexOf(name)}`, (names) => `[${names.join(", ")}]`],
  ["pandas", (name) => `o'${name}, jr`, (names) => `[${names.map((name) => `"${name}"`).join(", ")}]`],
  ["numpy", same, (names) => `['${names.join("' '")}']`],
  ["Python's sets", address, (names) => `frozenset({'${names.join("', '")}'})`],
  ["R", same, (names) => `c("${names.join('", "')}")`],
  ["Family, Given", family, (names) => names.join("; ")],
  ["addresses", address, (names) => names.join(",\n\t")],
  ["display names", address, (names) => names.map((name, i) => `${i % 2 ? "X, Y" : '"X; Y, Z"'} <${name}>`).join(", ")],
];

describe("several names in a cell", () => {
  test.each(LISTS)("each meet the source: %s", async (_, spell, list) => {
    const text = `from,to,time\n${lines(30, (i) => `${quoted(spell(MESSAGES[i].from))},${quoted(list(MESSAGES[i].to.map(spell)))},${i}`)}`;
    const expected = MESSAGES.flatMap(({ from, to }, i) => to.map((name) => row(spell(from), spell(name), i)));
    expect(await read(text)).toEqual(expected.sort());
    expect(await reportOf(text, { split: "none" })).toMatchObject({ rows: 30, interactions: 30 });
  });

  const pairs = (spell) =>
    MESSAGES.flatMap(({ to }, i) => to.flatMap((u, j) => to.slice(0, j).map((v) => row(spell(u), spell(v), i)))).sort();

  test.each([...LISTS, ["BibTeX", family, (names) => names.join(" and ")]])(
    "meet in pairs in a post: %s",
    async (_, spell, list) => {
      const text = `time,names\n${lines(30, (i) => `${i},${quoted(list(MESSAGES[i].to.map(spell)))}`)}`;
      expect(await read(text, { columns: "names,time" })).toEqual(pairs(spell));
      const tooFewNames = MESSAGES.filter(({ to }) => to.length < 2).length;
      expect(await reportOf(text, { columns: "names,time" })).toMatchObject({ rows: 30, invalid: 0, tooFewNames });
    },
  );

  test.each([
    ["a ragged tail", "2-,1", (to, i) => `${i} ${to.join(" ")}`],
    ["a tail with a weight", "2-,1", (to, i) => `${i}\t${to.join("\t")}\t${1 / to.length}`],
    ["a padded range", "2-5,1", (to, i) => `${i},${[...to, "", "", ""].slice(0, 4)},x`],
    ["JSON lists", "who,at", (to, i) => JSON.stringify({ at: i, who: to })],
    ["JSON objects", "tags.text,at", (to, i) => JSON.stringify({ at: i, tags: to.map((text) => ({ text })) })],
  ])("meet in pairs from %s", async (_, columns, format) => {
    expect(
      await read(
        lines(30, (i) => format(MESSAGES[i].to, i)),
        { columns },
      ),
    ).toEqual(pairs(same));
  });

  test.each(["Berg, Bram", "Acme, Inc.", "[deleted]", "(0, 1)", "Paris, France"])("%s is one name", async (name) => {
    expect(await read(`from,to,time\na,${quoted(name)},1\na,France,2\n`)).toContain(row("a", name, 1));
  });

  test("are not the parts of ids that all have one form", async () => {
    expect(await read(`from,to,time\n${lines(6, (i) => `a,sp|Q${i}|HUMAN,${i}`)}`)).toHaveLength(6);
  });

  test("are split where the option says, and a name twice counts once", async () => {
    expect(await read("from,to,time\na,b/c & b,1\n", { split: "/&" })).toEqual(["a|b|1", "a|c|1"]);
  });

  test("a display name becomes the label of its address", async () => {
    const { vertices } = await readTemporalGraph('from,to,time\n"Aune, Ada <a@example.org>",b@example.org,1\n');
    expect([...vertices]).toEqual([["a@example.org", { label: "Aune, Ada" }]]);
  });

  test("copies are pointed out, with the option that adds them", async () => {
    const text = "From,To,Cc,Time\na,b,c,1\nb,,a,2\n";
    expect((await reportOf(text, { skipInvalid: true })).notes.join()).toContain("--columns From,To+Cc,Time");
    expect(await read(text, { columns: "From,To+Cc,Time" })).toEqual(["a|b|1", "a|b|2", "a|c|1"]);
  });

  test("words for none leave a list, and make a lone endpoint missing", async () => {
    const text = "from,to,time\na,b;NA,1\nb,NULL,2\n";
    expect((await refusalOf(text, { missing: "NA,NULL" })).message).toMatch(/line 3: the target.*missing/);
    expect(await read(text, { missing: ["NA", "NULL"], skipInvalid: true })).toEqual(["a|b|1"]);
  });

  test("have a limit, which is met before any pair is made", async () => {
    const post = (count) => `1,${Array.from({ length: count }, (_, i) => `n${i}`).join(";")}\n`;
    expect((await refusalOf(post(10_001), { columns: "2,1" })).message).toMatch(
      /line 1.*10,001 names.*limit of 10,000/,
    );
    expect((await refusalOf(post(10_000), { columns: "2,1", maxInteractions: 4e7 })).message).toMatch(
      /limit of 40,000,000/,
    );
  });

  test("are asked for when a time is left out of the columns", async () => {
    expect((await refusalOf("1,2,3\n", { columns: "1,2" })).message).toMatch(/NAMES,TIME.*SOURCE,TARGET,TIME/);
  });
});

describe("names in a text", () => {
  test.each([
    ["#Flood, (#FLOOD) #a_1/#b#c.", "#flood #a_1 #b #c"],
    ["#1 &#x27; C# x.org/#top https://x.org/a?b#c a#b", ""],
    [
      "#наводнение #फ़िल्म #مرحبا #می\u200cروم #İzmir #cafe\u0301",
      "#наводнение #फ़िल्म #مرحبا #می\u200cروم #izmir #cafe\u0301",
    ],
    ["今日は＃地震、#東京 です", "#地震 #東京"],
    ["#话题#正文 #北京#", "#话题 #北京"],
    ["one\\n#two 🌊#three", "#two #three"],
    ["RT @Ada: .@bram's @cleo. dov@example.org", "@ada @bram @cleo"],
    ["@ada@example.social @bo.example.org @Иван @Zoë @kitさん", "@ada@example.social @bo.example.org @иван @zoë @kit"],
  ])("%s", async (text, names) => {
    const source = `author,text,time\n@me,${quoted(text)},1\n`;
    const { graph } = await readTemporalGraph(source, { columns: "1,2,3", extract: "hashtags,mentions" });
    expect(graph.keys.slice(1).join(" ")).toBe(names);
  });

  test.each([
    ["a spelled date", "date,text\n16 Mar 2024 09:00,so #x #y\n17 Mar 2024 09:00,no\n"],
    ["a title and empty columns", "Posts;;\n\nDate;Text;\n16.03.2024 09:00;so, #x #y;\n;;\n"],
    ["UTF-16 and tabs", Buffer.from('\ufeffDATE\tTEXT\r\n2024-03-16 09:00\t"so\r\n#X #Y"\r\n', "utf16le")],
  ])("are found in a file with %s", async (_, source) => {
    expect(await read(source, { columns: "text,date", extract: "hashtags" })).toEqual([
      "#x|#y|2024-03-16T09:00:00.000Z",
    ]);
  });

  test("need no columns where one text plainly holds them", async () => {
    const text = "date,user,text\n5,Ada,so #x and #y @bo\n6,bo,thanks @ada\n";
    expect(await read(text, { extract: "hashtags" })).toEqual(["#x|#y|5"]);
    expect(await read(text, { extract: "mentions" })).toEqual(["@ada|@bo|5", "@ada|@bo|6"]);
  });
});

test("--extract words makes the words of a post meet, less its stop words", async () => {
  const posts = "date,text\n1,The quay is under water\n2,Water at the #Harbour and in it\n";
  expect(await read(posts, { columns: "text,date", extract: "words" })).toEqual(["#harbour|water|2", "quay|water|1"]);
});
