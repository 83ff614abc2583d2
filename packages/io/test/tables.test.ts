import { describe, expect, test } from "vitest";
import { describeReading } from "../src/index.js";
import { lines, read, refusalOf, reportOf } from "./helpers.js";

const CLEAN = ["ana|bo|1", "ana|cy|7", "bo|cy|4"];
const BODY = "ana,bo,1\nbo,cy,4\nana,cy,7\n";
const HEADED = `source,target,time\n${BODY}`;
const spaced = (text) => text.replaceAll(",", " ");

describe("an ordinary table reads as the clean one", () => {
  test.each([
    ["no header", BODY],
    ["tabs", HEADED.replaceAll(",", "\t")],
    ["semicolons", HEADED.replaceAll(",", ";")],
    ["bars", HEADED.replaceAll(",", "|")],
    ["runs of blanks", "  ana   bo\t1\n bo \t cy  4  \nana cy 7"],
    ["tabs that align", "ana\t\tbo\t1\nbo\tcy\t\t4\nana\tcy\t7"],
    ["padded cells", HEADED.replaceAll(",", " , ")],
    ["padded cells and no header", BODY.replaceAll(",", ", ")],
    ["Windows line ends", HEADED.replaceAll("\n", "\r\n")],
    ["old Mac line ends", HEADED.replaceAll("\n", "\r")],
    ["everything quoted", HEADED.replace(/\w+/g, '"$&"')],
    ["Excel's sep line", `sep=;\n${HEADED.replaceAll(",", ";")}`],
    ["a title", `Calls in March\n\n${HEADED}`],
    ["a title and no header", `Calls in March\n${BODY}`],
    ["a title that looks like a row", spaced(`Contacts ward 3\n${HEADED}`)],
    ["a title of three words and no header", spaced(`Contacts over time\n${BODY}`)],
    ["export details", `Exported by,Jo,\nDate,2024-03-06,\nRows,3,\n,,\n${HEADED}`],
    ["a row of group names", `People,People,Details\n${HEADED}`],
    ["a row of units", `source,target,time\n,,s\n${BODY}`],
    ["comments", `# made by hand, 2024, v2\n% also\n// and\n${BODY}#the end\n`],
    ["a commented header", "# Nodes: 3\n# Time\tFromNodeId\tToNodeId\n1\tana\tbo\n4\tbo\tcy\n7\tana\tcy\n"],
    ["a commented header with no gap", "#w,t,src,dst\n9,1,ana,bo\n8,4,bo,cy\n20,7,ana,cy\n"],
    ["a comment at the end of a row", "ana bo 1 # first\nbo cy 4\nana cy 7\n"],
    ["empty rows", "source,target,time\n\nana,bo,1\n,,\n   \nbo,cy,4\nana,cy,7\n,,\n"],
    ["an empty last column", HEADED.replaceAll("\n", ",\n")],
    ["a delimiter after each row but the header", `source,target,time\n${BODY.replaceAll("\n", ",\n")}`],
    ["two files joined", `source,target,time\nana,bo,1\nsource,target,time\nbo,cy,4\nana,cy,7\n`],
    ["an unknown header", `caller_x,whom,moment\n${BODY}`],
    ["a header in another script", `кто,кому,когда\n${BODY}`],
    ["pandas' index", ",source,target,time\n5,ana,bo,1\n2,bo,cy,4\n9,ana,cy,7\n"],
    ["pandas' numbered columns", ",0,1,2\n0,ana,bo,1\n1,bo,cy,4\n2,ana,cy,7\n"],
    ["pandas' numbered columns with no index", `0,1,2\n${BODY}`],
    ["R's write.csv", '"","V1","V2","V3"\n"1","ana","bo",1\n"2","bo","cy",4\n"3","ana","cy",7\n'],
    ["R's write.table", '"from" "to" "time"\n"1" "ana" "bo" 1\n"2" "bo" "cy" 4\n"3" "ana" "cy" 7\n'],
    [
      "Gephi's columns",
      "Source,Target,Type,Id,Label,Weight,time\nana,bo,Directed,0,,1,1\nbo,cy,Directed,1,,1,4\nana,cy,Directed,2,,2,7",
    ],
    ["networkx's attributes", "ana bo {'weight': 2, 'time': 1}\nbo cy {'time': 4}\nana cy {'time': np.int64(7)}\n"],
    ["a Markdown table", "| from | to | time |\n|---|---|---|\n| ana | bo | 1 |\n| bo | cy | 4 |\n| ana | cy | 7 |\n"],
    ["a code fence", `\`\`\`csv\n${HEADED}\`\`\`\n`],
    ["free text after the time", "ana bo 1 hello there\nbo cy 4 hi\nana cy 7 see you at 5\n"],
    [
      "a note with quotes and line breaks",
      'source,target,time,note\nana,bo,1,"say ""hi"",\nx,y,3"\nbo,cy,4,\nana,cy,7\n',
    ],
    ["a stray quote between tabs", 'source\ttarget\ttime\tnote\nana\tbo\t1\t"so\nbo\tcy\t4\tx\nana\tcy\t7\ta "b" c\n'],
    ["a header shorter than its rows", "u,v,timestamp,features\nana,bo,1,0,0.5,3\nbo,cy,4,1,0.2,9\nana,cy,7,0,0.1,2\n"],
  ])("%s", async (_, text) => {
    expect(await read(text)).toEqual(CLEAN);
  });
});

describe("a broken row is named by its line, and counted when skipped", () => {
  test.each([
    ["no time", `${HEADED}ana,bo\n`, 5, /no time/],
    ["an empty time", `${HEADED}ana,bo,\n`, 5, /time in column "time" is missing/],
    ["a word for a time", `${HEADED}ana,bo,NaN\n`, 5, /"NaN" in column "time" is not a number/],
    ["no target", `${HEADED}ana,,9\n`, 5, /target in column "target" is missing/],
    ["an unquoted decimal comma", `${HEADED}ana,bo,1,5\n`, 5, /4 cells/],
    ["a name with a blank among blanks", spaced(`${BODY}di,ann,5,6\n`), 4, /4 cells/],
    ["a spreadsheet's error, which is no comment", "#DIV/0!,di,ed\n1,ana,bo\n4,bo,cy\n7,ana,cy\n", 1, /"#DIV/],
    ["a totals row", `${HEADED}Total,,12\n`, 5, /target/],
    ["a quote that is never closed", `${HEADED}"ana,bo,9\n`, 5, /never closed/],
    ["a date among numbers", `${HEADED}ana,bo,2024-03-06\n`, 5, /not a number like/],
    ["the first row, with no header", `ana,bo,oops\n${BODY}`, 1, /"oops"/],
    ["the first row, short", spaced(`ana,bo\n${BODY}`), 1, /2 cells/],
    ["the first row, of strangers", `di,ed,n/a\n${BODY}`, 1, /"n\/a"/],
    ["the first row, of strangers among blanks", spaced(`di,ed,NA\n${BODY}`), 1, /"NA"/],
    ["the first row below the header", `source,target,time\ndi,ed,soon\n${BODY}`, 2, /"soon"/],
    [
      "a row after a cell of two lines",
      'source,target,time,note\r\nana,bo,1,"a\r\nb"\r\nbo,cy,4,\r\nana,cy,7,\r\nx,y,z,',
      6,
      /"z"/,
    ],
  ])("%s", async (_, text, line, cause) => {
    const error = await refusalOf(text);
    expect(error.message).toMatch(cause);
    expect(error.message).toMatch(new RegExp(`^log.csv, line ${line}: .*--skip-invalid`));
    expect(await read(text, { skipInvalid: true })).toEqual(CLEAN);
    expect(await reportOf(text, { skipInvalid: true })).toMatchObject({ rows: 4, invalid: 1, vertices: 3 });
  });

  test("skipping every row is no success", async () => {
    expect((await refusalOf("source,target,time\nana,bo,x\n", { skipInvalid: true })).message).toMatch(/no row could/);
  });
});

describe("rows that begin with a mark", () => {
  test.each([",", "\t", " "])("are data where names do, also at the top (%j)", async (delimiter) => {
    const text = "#vote,#debate,1\n%off,#vote,2\n##,#vote,3\n# a remark\n#debate,@desk,4\n".replaceAll(",", delimiter);
    const rows = ["##|#vote|3", "#debate|#vote|1", "#debate|@desk|4", "#vote|%off|2"];
    expect(await read(text)).toEqual(delimiter === " " ? rows.slice(1) : rows);
  });

  test("are named when they are broken", async () => {
    expect((await refusalOf("#a\t#b\t1\n#a\t#c\n#b\t#c\t2\n")).line).toBe(2);
  });

  test("are comments among numbers, and the report points them out", async () => {
    const text = "% 3 3 3\n1 2 10\n#2 3 11\n1 3 12\n";
    expect(await read(text)).toEqual(["1|2|10", "1|3|12"]);
    expect(await reportOf(text)).toMatchObject({
      otherLines: 2,
      notes: expect.arrayContaining([expect.stringMatching(/Line 3/)]),
    });
  });
});

describe("names", () => {
  test("keep what quotes hold", async () => {
    expect(await read('u,v,t\n"Ng, K"," a ",1\n"say ""hi""","x\ny",2\n5" disk,"Big" Jim,3\n')).toEqual([
      " a |Ng, K|1",
      '"Big" Jim|5" disk|3',
      'say "hi"|x\ny|2',
    ]);
  });

  test("may hold blanks between tabs", async () => {
    expect(await read("Mary Ann\tJo Lee\t1\nJo Lee\tAl Ng\t2\n")).toEqual(["Al Ng|Jo Lee|2", "Jo Lee|Mary Ann|1"]);
  });

  test("stay apart, however many there are", async () => {
    const names = (i) => [`${i}`, `0${i}`, `n${i}`, `a-rather-long-name-${i}`, `${2 ** 24 + i}`];
    const report = await reportOf(
      `u,v,t\n${lines(10_000, (i) => `hub,${names(i % 1000)[Math.floor(i / 2000)]},${i}`)}`,
    );
    expect(report.vertices).toBe(5001);
  });

  test("are one where only the encoding of an accent differs", async () => {
    expect(await read("Zoe\u0308,bo,1\nZo\u00eb,bo,2\nRe\u0301a,bo,3\n")).toEqual([
      "Re\u0301a|bo|3",
      "Zoë|bo|1",
      "Zoë|bo|2",
    ]);
  });

  test("that may be meant as one stay apart, and the report says so", async () => {
    for (const [one, other] of [
      ["ana", "Ana"],
      ["1", "1.0"],
      ["Bo", "Bo."],
    ]) {
      const { vertices, notes } = await reportOf(`u,v,t\n${one},${other},1\n`);
      expect([vertices, notes]).toEqual([2, [expect.stringMatching(/two vertices/)]]);
    }
  });

  test("of two sides are kept apart where KONECT says so", async () => {
    const text = "% bip unweighted\n1 1 1 100\n1 2 1 101\n";
    expect(await read(text)).toEqual(["1|target:1|100", "1|target:2|101"]);
    expect(await read("% bip\n1 1 100\n1 2 101\n")).toEqual(["1|target:1|100", "1|target:2|101"]);
    expect(await read(text, { bipartite: false })).toEqual(["1|1|100", "1|2|101"]);
  });
});

describe("options", () => {
  test("settle the header and the delimiter", async () => {
    expect(await read("0,1,2\n3,4,5\n", { header: true })).toEqual(["3|4|5"]);
    expect(await read("0,1,2\n3,4,5\n")).toEqual(["0|1|2", "3|4|5"]);
    expect((await refusalOf(HEADED, { header: false })).line).toBe(1);
    expect(await read(HEADED.replaceAll(",", "~"), { delimiter: "~" })).toEqual(CLEAN);
  });

  test("every row that is merged or left out is counted", async () => {
    const text = `# log\n${HEADED}bo,ana,1\ndi,di,2\nana,bo,\ned,bo,99\n`;
    const report = await reportOf(text, { skipInvalid: true, selfLoops: "drop", to: 50 });
    expect(describeReading(report)).toContain(
      "7 rows gave 3 interactions among 3 vertices: 1 repeat merged, 1 self-loop dropped, 1 invalid row skipped, " +
        "1 interaction outside the time range left out, 1 title or comment line skipped.",
    );
  });

  test.each([
    { dateOrder: "ydm" },
    { selfLoops: "no" },
    { delimiter: "ab" },
    { resolution: "0" },
    { resolution: "5x" },
    { timeZone: "Mars/Base" },
    { columns: "1" },
    { extract: "links" },
    { split: "" },
    { timeZone: "+05:99" },
    { columns: "1,1,3" },
    { durations: "sample" },
    { from: "soon" },
    { from: 9, to: 2 },
  ])("%j is refused by its flag", async (options) => {
    await expect(read(HEADED, options)).rejects.toMatchObject({ name: "OptionError", message: /--/ });
  });
});
