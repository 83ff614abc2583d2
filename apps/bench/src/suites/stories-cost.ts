import { routine } from "@tc/generate";
import type { Story } from "@tc/stories";
import { mebibytes, number, seconds, times } from "../format.js";
import { scaled } from "../measure.js";
import { type Log, referenceTable } from "../networks.js";
import { withLog } from "../scratch.js";
import { type CommandRun, tcover } from "../stories/command.js";
import { labelledLogs } from "../stories/known-events.js";
import type { Settings, Suite } from "../suite.js";
import { table } from "../table.js";

interface Case {
  name: string;
  /** Lends a job the log's path, and the flags that read it. */
  lend<T>(job: (path: string, flags: object) => T): Promise<T>;
}

const FIRST = 10;
const OTHER_SEEDS = 2;
const WORDS = "budget meeting report lunch server release contract travel invoice review".split(" ");

export const storiesSeeds: Suite = {
  name: "stories-seeds",
  title: "Stories when the seed changes",
  needsNetworks: true,
  run: (settings) =>
    table({
      caption: `Of the first ${FIRST}, those with the same centres and times under each of ${OTHER_SEEDS} other seeds.`,
      subject: "log",
      cases: realLogs(settings),
      measure: ({ lend }) =>
        lend((path, flags) => {
          const [first, ...others] = Array.from({ length: 1 + OTHER_SEEDS }, (_, i): string[] => {
            const { stdout } = tcover("stories", path, { ...flags, json: true, top: FIRST, seed: settings.seed + i });
            return JSON.parse(stdout).stories.map(({ centres, start, end }: Story) => [centres, start, end].join());
          });
          return { lost: first.filter((story) => others.some((list) => !list.includes(story))).length };
        }),
      columns: [{ title: "stay", of: ({ lost }) => FIRST - lost, atLeast: FIRST - 1 }],
    }),
};

export const storiesCost: Suite = {
  name: "stories-cost",
  title: "Time and memory of stories, against events",
  needsNetworks: true,
  run: (settings) =>
    table<Case, { events: CommandRun; stories: CommandRun }>({
      caption: "Each command prints its first screen, in a new process.",
      subject: "log",
      cases: [
        ...realLogs(settings),
        generated(1e6, true, settings),
        generated(1e7, false, settings),
        generated(1e7, true, settings),
      ],
      measure: ({ lend }) =>
        lend((path, flags) => ({ events: tcover("events", path, flags), stories: tcover("stories", path, flags) })),
      columns: [
        { title: "time", of: ({ stories }) => stories.seconds, format: seconds },
        {
          title: "time over events'",
          of: (row) => row.stories.seconds / row.events.seconds,
          format: times,
          atMost: { worst: 1.3 },
        },
        { title: "memory", of: ({ stories }) => stories.bytes, format: mebibytes, atMost: { worst: 2 ** 31 } },
        {
          title: "memory over events'",
          of: (row) => row.stories.bytes / row.events.bytes,
          format: times,
          atMost: { worst: 1.6 },
        },
      ],
    }),
};

function realLogs({ folder = ".", networks }: Settings): Case[] {
  const labelled = referenceTable(folder, "labelled") === undefined ? [] : labelledLogs(folder);
  const listed = networks.map(({ name, log: { path, columns } }) => ({ name, path, reading: { columns } }));
  return [...labelled, ...listed].map(({ name, path, reading }) => ({ name, lend: async (job) => job(path, reading) }));
}

function generated(fullRows: number, hasText: boolean, { size, seed }: Settings): Case {
  const rows = scaled(fullRows, size, 100);
  function* lines(): Generator<string> {
    const { rows: all } = routine({ rows, vertices: Math.max(20, Math.round(rows / 100)), days: 365, groups: 5, seed });
    const subjectOf = (i: number): string => `,Re: ${WORDS[i % 10]} and ${WORDS[i % 7]} number ${i % 99_991}`;
    yield `source,target,time${hasText ? ",subject" : ""}\n`;
    for (let first = 0; first < all.length; first += 1000) {
      yield all
        .slice(first, first + 1000)
        .map((row, i) => `${row}${hasText ? subjectOf(first + i) : ""}\n`)
        .join("");
    }
  }
  return {
    name: `routine of ${number(rows)} rows${hasText ? ", with text" : ""}`,
    lend: (job) => withLog(lines(), async ({ path }: Log) => job(path, {})),
  };
}
