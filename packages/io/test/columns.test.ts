import { Random } from "@tc/model/internal";
import { describe, expect, test } from "vitest";
import { lines, read, refusalOf, reportOf } from "./helpers.js";

async function columnsOf(text, options = {}) {
  const { source, target, time } = (await reportOf(text, options)).chosen;
  return [source, target, time.join("+")].join();
}

/** Rows `{ u, v, t, i }` among `order` ids from `base`, with no self-loops, and the generator for further columns. */
function contacts({ rows, order, base = 0, time, seed = 1 }) {
  const random = new Random(seed);
  return Array.from({ length: rows }, (_, i) => {
    const u = random.below(order);
    const v = (u + 1 + random.below(order - 1)) % order;
    return { u: base + u, v: base + v, t: time(random, i), i, w: 1 + random.below(5), random };
  });
}

const table = (rows, format) => lines(rows.length, (i) => format(rows[i]));
const TIMES = {
  "Unix seconds": (random) => 1.3e9 + random.below(1e7),
  "Unix milliseconds in order": (_, i) => 1.3e12 + 977 * i,
  "steps of 20": (random) => 20 * random.below(5000),
  "seconds from 0, in order": (_, i) => Math.floor(i * 7.3),
  "seconds from 0": (random) => random.below(1e6),
  fractions: (random) => random.below(1e6) / 64,
};
const SIZES = [
  { rows: 25, order: 8 },
  { rows: 300, order: 30, base: 1100 },
  { rows: 2000, order: 400 },
];

describe("with no header, the values tell", () => {
  const layouts = [
    ["u v t", ({ u, v, t }) => `${u} ${v} ${t}`, "1,2,3"],
    ["t i j", ({ u, v, t }) => `${t} ${u} ${v}`, "2,3,1"],
    ["u t v, where only the time has fractions", ({ u, v, t }) => `${u} ${(t % 7) + 0.25} ${v}`, "1,3,2"],
    ["t i j Ci Cj", ({ u, v, t }) => `${t}\t${u}\t${v}\tC${u % 3}\tC${v % 3}`, "2,3,1"],
    ["t i j with numbered classes", ({ u, v, t }) => `${t} ${u} ${v} ${u % 3} ${v % 3}`, "2,3,1"],
    ["u v 1 t", ({ u, v, t }) => `${u} ${v} 1 ${t}`, "1,2,4"],
    ["u v w t", ({ u, v, t, w }) => `${u},${v},${w - 3},${t}`, "1,2,4"],
    ["u v t 1", ({ u, v, t }) => `${u} ${v} ${t} 1`, "1,2,3"],
    ["u v t label", ({ u, v, t, w }) => `${u} ${v} ${t} L${w}`, "1,2,3"],
    ["row u v t", ({ u, v, t, i }) => `${i},${u},${v},${t}`, "2,3,4"],
    ["label u v t", ({ u, v, t, w }) => `L${w} ${u} ${v} ${t}`, "2,3,4"],
    ["t name name", ({ u, v, t }) => `${t},n${u},n${v}`, "2,3,1"],
    ["name t name", ({ u, v, t }) => `n${u},${t},n${v}`, "1,3,2"],
  ];
  test.each(layouts)("%s", async (_, format, expected) => {
    for (const [name, time] of Object.entries(TIMES)) {
      for (const size of SIZES) {
        const found = await columnsOf(table(contacts({ ...size, time }), format)).catch((error) => error.message);
        expect.soft(found, `${name}, ${size.rows} rows`).toBe(expected);
      }
    }
  });

  test("three columns of small random numbers are u v t, in any order of rows", async () => {
    for (let seed = 1; seed <= 600; seed++) {
      const random = new Random(seed);
      const [order, steps, count] = [2 + random.below(12), 1 + random.below(25), 1 + random.below(seed % 5 ? 15 : 150)];
      const rows = Array.from({ length: count }, () => [random.below(order), random.below(order), random.below(steps)]);
      if (seed % 3 > 0) rows.sort((a, b) => (seed % 3 === 1 ? a[0] - b[0] || a[1] - b[1] : a[2] - b[2]));
      const text = lines(count, (i) => rows[i].join(" "));
      expect.soft(await columnsOf(text), text).toBe("1,2,3");
    }
  });

  test.each([
    ["a star", lines(200, (i) => `0 ${i + 1} ${(i * 37) % 200}`), "1,2,3"],
    ["a path", lines(200, (i) => `${i} ${i + 1} ${i}`), "1,2,3"],
    ["a weighted path", lines(200, (i) => `${i} ${i + 1} 1 ${3 * i}`), "1,2,4"],
    [
      "the lesser id first, in its order",
      lines(900, (i) => `${i >> 2} ${(i >> 2) + 1 + ((i * i) % 701)} ${(i * 577) % 811}`),
      "1,2,3",
    ],
    [
      "an amount before a time in order",
      lines(40, (i) => `${i % 7} ${(i + 2) % 7} ${(i * 977) % 5000} ${i >> 2}`),
      "1,2,4",
    ],
    [
      "years before two sides",
      lines(60, (i) => `${1990 + (i >> 2)} ${(i * 7) % 30} ${30 + ((i * i) % 29)} 1`),
      "2,3,1",
    ],
    ["a few steps before larger ids", "1 1100 1108\n2 1108 1118\n3 1100 1118\n4 1118 1108\n", "2,3,1"],
    ["ids that look like years", "2001 2002 5\n2003 2004 6\n", "1,2,3"],
    ["one pair", lines(50, (i) => `1 2 ${i}`), "1,2,3"],
    [
      "two sides, sorted by the first",
      lines(3000, (i) => `${Math.floor(i / 60)} ${50 + ((i * 31) % 149)} ${(i * i * 7 + i) % 199}`),
      "1,2,3",
    ],
    ["a few rows with the time first", "20 1 2\n40 2 3\n60 1 3\n", "2,3,1"],
    [
      "phone numbers and small times",
      table(
        contacts({ rows: 200, order: 20, base: 2012345600, time: (random) => random.below(900) }),
        ({ u, v, t }) => `${u} ${v} ${t}`,
      ),
      "1,2,3",
    ],
    [
      "numbered snapshots first",
      table(contacts({ rows: 2000, order: 60, time: (_, i) => Math.floor(i / 40) }), ({ u, v, t }) => `${t} ${u} ${v}`),
      "2,3,1",
    ],
    [
      "a top that shows one time only",
      table(
        contacts({ rows: 30_000, order: 300, time: (_, i) => Math.floor(i / 3000) }),
        ({ u, v, t }) => `${t} ${u} ${v}`,
      ),
      "2,3,1",
    ],
    [
      "a top that shows one source only",
      table(
        contacts({ rows: 30_000, order: 30, time: (random) => random.below(30) }).sort((a, b) => a.u - b.u),
        ({ u, v, t }) => `${u} ${v} ${t}`,
      ),
      "1,2,3",
    ],
    [
      "a time before a weight",
      table(contacts({ rows: 99, order: 9, time: TIMES["Unix seconds"] }), ({ u, v, t, w }) => `${u} ${v} ${t} ${w}`),
      "1,2,3",
    ],
    ["a date and a clock time among blanks", "2024-03-06 09:30:00 7 8\n2024-03-06 09:31:00 8 9\n", "2,3,1"],
  ])("%s", async (_, text, expected) => {
    expect(await columnsOf(text)).toBe(expected);
  });
});

describe("with a header, names and values tell", () => {
  const rows = contacts({ rows: 60, order: 12, time: TIMES["Unix seconds"] });
  const cell = ({ u, v, t, i, w, random }, code) =>
    ({
      u,
      v,
      t,
      i,
      w,
      U: `n${u}`,
      V: `n${v}`,
      s: t % 500,
      r: random.below(60_000),
      c: `c${w}`,
      a: `g${u % 2}`,
      b: `g${v % 2}`,
      d: new Date(1000 * t).toISOString(),
      D: new Date(1000 * t).toISOString().slice(0, 10),
      k: new Date(1000 * t).toISOString().slice(11, 19),
    })[code];

  test.each([
    ["TIME,TO,FROM", "svu", "3,2,1"],
    ["weight,Target,Source,Timestamp (s)", "rvus", "3,2,4"],
    ["node1,node2,weight,year", "uvrs", "1,2,4"],
    ["id,sender_id,recipient_id,sent_at", "iuvd", "2,3,4"],
    ["src_port,dst_port,src_ip,dst_ip,ts", "wwUVt", "3,4,5"],
    ["from_name,from_id,to_name,to_id,time", "UuVvs", "2,4,5"],
    ["t,i,j,Ci,Cj", "suvab", "2,3,1"],
    ["time,student,teacher,class1,class2", "sUVab", "2,3,1"],
    ["author,parent_author,when,g1,g2", "UVdab", "1,2,3"],
    ["user,mentioned,source,created_at", "UVcd", "1,2,4"],
    ["winner,loser,venue,played", "UVcd", "1,2,4"],
    ["venue,home,away,goals,kickoff", "cUVwt", "2,3,5"],
    ["club,rival_club,player,opponent,moment", "abUVt", "3,4,5"],
    ["date,time,from,to", "DkUV", "3,4,1+2"],
    ["from,to,date,timestamp", "UVDt", "1,2,4"],
    ["from,to,unix,iso", "UVtd", "1,2,4"],
    ["from,to,date,response_time", "UVdr", "1,2,3"],
    ["from,to,time,signup_date", "UVtD", "1,2,3"],
    ["contact_time,day,id1,id2", "swuv", "3,4,1"],
    ["Quelle,Ziel,Gewicht,Zeit", "uvrs", "1,2,4"],
    ["idx,label,ts,i,u", "iwtvu", "5,4,3"],
    ["s,t,time", "uvs", "1,2,3"],
    ["head,relation,tail,time", "UcVs", "3,1,4"],
  ])("%s", async (header, codes, expected) => {
    expect(await columnsOf(`${header}\n${table(rows, (row) => [...codes].map((code) => cell(row, code)))}`)).toBe(
      expected,
    );
  });
});

describe("what cannot be told is refused, with the columns on offer", () => {
  test.each([
    ["a static edge list", "1 2\n2 3\n", /no time/],
    ["a weighted one", "source,target,weight\n1,2,5\n2,3,1\n", /no time/],
    ["Gephi's static export", "Source,Target,Type,Id,Label,Weight\na,b,Directed,0,,1\nb,c,Directed,1,,2\n", /no time/],
    ["KONECT's weighted one", "% sym posweighted\n1 2 5\n2 3 1\n", /weight/],
    ["a matrix", "%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 5\n2 3 1\n", /weight/],
    ["a missing endpoint", "Target,Type,time,Weight\na,Directed,1,1\nb,Directed,2,1\n", /endpoints/],
    ["a day and an hour", "from,to,day,hour\na,b,1,9\na,b,1,17\na,b,2,8\na,b,3,5\n", /split over/],
    ["three columns of names", "ana,bo,friend\nbo,cy,foe\n", /no time/],
    [
      "two number columns alike",
      lines(40, (i) => `n${i % 7} n${(i % 5) + 7} ${(i * 53) % 97} ${(i * 29) % 31}`),
      /both column \d and column \d/,
    ],
    [
      "two dates",
      `from,to,created_date,closed_date\n${lines(9, (i) => `a,b,2024-03-0${i + 1},2024-04-0${((i * 4) % 9) + 1}`)}`,
      /both/,
    ],
  ])("%s", async (_, text, cause) => {
    const error = await refusalOf(text);
    expect(error.message).toMatch(cause);
    expect(error.option).toBe("columns");
    expect(error.layout.columns.length).toBe(error.layout.preview[0].length);
  });
});

describe("the columns option", () => {
  const text = "When,A,B,Clock,w\n2024-03-06,x,y,09:30,5\n";

  test("takes names in any case, numbers, and a date with its clock time", async () => {
    expect(await read(text, { columns: "a,B,w" })).toEqual(["x|y|5"]);
    expect(await read(text, { columns: [2, 3, 1] })).toEqual(["x|y|2024-03-06T00:00:00.000Z"]);
    expect(await read(text, { columns: "2,3,when+clock" })).toEqual(["x|y|2024-03-06T09:30:00.000Z"]);
  });

  test("lists the columns when it names none of them", async () => {
    expect((await refusalOf(text, { columns: "a,b,t" })).message).toMatch(/"t", which is no column.*"When", "A"/);
  });
});
