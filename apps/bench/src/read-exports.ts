import { createReadStream, statSync } from "node:fs";
import { Random } from "@tc/model/internal";
import { mebibytes, seconds, times } from "./format.js";
import { scaled, timed } from "./measure.js";
import { readInNewProcess } from "./new-reader.js";
import { withLog } from "./scratch.js";
import type { Settings } from "./suite.js";
import { table } from "./table.js";

/** Who writes a post, whom it names, and which earlier one it answers. */
interface Post {
  id: number;
  author: number;
  others: number[];
  parent: number;
  time: number;
}

const YEAR_2024 = 1_704_067_200;
const POSTS_PER_PERSON = 20;
const TEXT = "the footbridge by the mill is shut again, and the bus is no quicker #flood";

const person = (id: number): object => ({ id, id_str: `${id}`, name: `Person ${id}`, screen_name: `User${id}` });

/** With the fields that the services write for a short post. */
const EXPORTS: { name: string; record(post: Post): object }[] = [
  {
    name: "Twitter API v1.1",
    record: ({ id, author, others, parent, time }) => ({
      created_at: new Date(1000 * time)
        .toUTCString()
        .replace(/(\w+), (\d+) (\w+) (\d+) (\S+) GMT/, "$1 $3 $2 $5 +0000 $4"),
      id_str: `${1e15 + id}`,
      full_text: `${others.map((other) => `@User${other} `).join("")}${TEXT}`,
      entities: {
        hashtags: [{ text: "flood", indices: [68, 74] }],
        user_mentions: others.map((other) => ({ ...person(other), indices: [0, 9] })),
        urls: [],
      },
      source: '<a href="https://example.org" rel="nofollow">Web App</a>',
      in_reply_to_status_id_str: others.length > 0 ? `${1e15 + parent}` : null,
      in_reply_to_screen_name: others.length > 0 ? `User${others[0]}` : null,
      user: {
        ...person(author),
        location: "",
        followers_count: 137,
        friends_count: 123,
        created_at: "Wed Nov 07 08:40:37 +0000 2012",
        verified: false,
      },
      ...{ geo: null, place: null, is_quote_status: false, retweet_count: 7, favorite_count: 21, lang: "en" },
    }),
  },
  {
    name: "Reddit comments",
    record: ({ id, author, parent, time }) => ({
      author: `User${author}`,
      author_fullname: `t2_${author.toString(36)}`,
      body: TEXT,
      created_utc: time,
      id: (1e10 + id).toString(36),
      link_id: `t3_${(id >> 6).toString(36)}`,
      parent_id: id % 3 === 0 ? `t3_${(id >> 6).toString(36)}` : `t1_${(1e10 + parent).toString(36)}`,
      permalink: `/r/rivertown/comments/${(id >> 6).toString(36)}/roads/${id.toString(36)}/`,
      retrieved_on: time + 2e6,
      ...{ author_flair_text: null, controversiality: 0, distinguished: null, edited: false, gilded: 0, score: 19 },
      ...{ is_submitter: false, stickied: false, subreddit: "rivertown", subreddit_id: "t5_2zz9q" },
    }),
  },
];

export function readExports({ size, seed }: Settings): Promise<void> {
  const limit = (worst: number): { worst: number } | undefined => (size === 1 ? { worst } : undefined);
  return table({
    caption:
      "A million posts as JSON Lines, from a file in a new process, with their records and texts. Beside it, JSON.parse " +
      "on each line of the same file, with and without the time to read and split it.",
    subject: "export",
    cases: EXPORTS,
    measure: ({ record }) =>
      withLog(linesOf(scaled(1e6, size, 10), record, seed), async ({ path }) => ({
        size: statSync(path).size,
        ours: readInNewProcess(path, { records: true }),
        theirs: await timed(() => parsingSeconds(path)),
      })),
    columns: [
      { title: "size", of: ({ size }) => size, format: mebibytes },
      { title: "time", of: ({ ours }) => ours.seconds, format: seconds },
      { title: "peak memory", of: ({ ours }) => ours.bytes, format: mebibytes, atMost: limit(2 ** 30) },
      {
        title: "over reading and parsing",
        of: ({ ours, theirs }) => ours.seconds / theirs.seconds,
        format: times,
        atMost: limit(2),
      },
      {
        title: "over parsing alone",
        of: ({ ours, theirs }) => ours.seconds / theirs.value,
        format: times,
        atMost: limit(2),
      },
    ],
  });
}

function* linesOf(count: number, record: (post: Post) => object, seed: number): Iterable<string> {
  const random = new Random(seed);
  const somebody = (): number => random.below(1 + random.below(Math.ceil(count / POSTS_PER_PERSON) + 1));
  let chunk = "";
  for (let id = 0; id < count; id++) {
    const others = Array.from({ length: random.below(3) }, somebody);
    const parent = Math.max(0, id - 1 - random.below(1000));
    chunk += `${JSON.stringify(record({ id, author: somebody(), others, parent, time: YEAR_2024 + 3 * id }))}\n`;
    if (chunk.length < 1 << 20) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}

/** Parses every line of a file, and gives the time spent in `JSON.parse` itself. */
async function parsingSeconds(path: string): Promise<number> {
  let [rest, spent] = ["", 0];
  for await (const chunk of createReadStream(path, { encoding: "utf8", highWaterMark: 1 << 18 })) {
    const lines = (rest + chunk).split("\n");
    rest = lines.pop() ?? "";
    const startedAt = performance.now();
    for (const line of lines) JSON.parse(line);
    spent += performance.now() - startedAt;
  }
  return spent / 1000;
}
