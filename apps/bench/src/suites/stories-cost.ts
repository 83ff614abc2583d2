import { bursts } from "@tc/generate";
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
/** The mean of `bursts` with its defaults and 3% noise. */
const ROWS_PER_VERTEX = 403;
const WORDS = "budget meeting report lunch server release contract travel invoice review".split(" ");

export const storiesSeeds: Suite = {
  name: "stories-seeds",
  title: "Stories when the seed changes",
  needsNetworks: true,
  run: (settings) =>
    table({
      caption: `Of the first ${FIRST}, those with the same centres and times under each of ${scaled(OTHER_SEEDS, settings.size, 1)} other seeds.`,
      subject: "log",
      cases: realLogs(settings),
      measure: ({ lend }) =>
        lend((path, flags) => {
          const [first, ...others] = Array.from(
            { length: 1 + scaled(OTHER_SEEDS, settings.size, 1) },
            (_, i): string[] => {
              const { stdout } = tcover("stories", path, { ...flags, json: true, top: FIRST, seed: settings.seed + i });
              return JSON.parse(stdout).stories.map(({ centres, start, end }: Story) => [centres, start, end].join());
            },
          );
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
      cases: [...realLogs(settings), generated(1e7, false, settings), generated(1e7, true, settings)],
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
  const rows = scaled(fullRows, size, 1000);
  const instance = bursts({ vertices: Math.ceil(rows / ROWS_PER_VERTEX), noise: 0.03, seed });
  function* withSubjects(): Generator<string> {
    let row = -1;
    const subject = (): string =>
      ++row === 0 ? ",subject\n" : `,Re: ${WORDS[row % 10]} and ${WORDS[row % 7]} number ${row % 99_991}\n`;
    for (const chunk of instance.csv()) yield chunk.replaceAll("\n", subject);
  }
  return {
    name: `bursts, about ${number(rows)} rows${hasText ? ", with text" : ""}`,
    lend: (job) => withLog(hasText ? withSubjects() : instance.csv(), async ({ path }: Log) => job(path, {})),
  };
}
