import { describeReading, formatSpan } from "@tc/io";
import { spellTime, summarize, timelineSpan } from "@tc/model";
import { type ReadFlags, readLog } from "../read-log.js";
import { columns, print, printJson } from "../terminal.js";
import { periodText } from "../wording.js";

export async function infoCommand(file: string[], { json, ...flags }: ReadFlags & { json?: boolean }): Promise<void> {
  const { graph, report } = await readLog(file, flags);
  const { firstTime, lastTime, ...sizes } = summarize(graph);
  const oneEdge = sizes.timestamps === sizes.interactions;
  if (json) {
    const [first, last] = [firstTime, lastTime].map((time) => (time === undefined ? null : spellTime(time)));
    const { preview: _, ...reading } = report;
    return printJson({ ...sizes, firstTime: first, lastTime: last, oneEdge, reading });
  }

  const number = (value: number): string => value.toLocaleString("en-US", { maximumFractionDigits: 1 });
  const meanDegree = (2 * sizes.interactions - sizes.selfLoops) / (sizes.vertices || 1);
  const rows = [
    ["Vertices", number(sizes.vertices)],
    ["Interactions", number(sizes.interactions)],
    ["Self-loops", number(sizes.selfLoops)],
    ["Pairs that meet", number(sizes.pairs)],
    ["Timestamps", number(sizes.timestamps) + (oneEdge && graph.size > 0 ? ", with one interaction each" : "")],
    ["Global degree", `${number(meanDegree)} in the mean, ${number(sizes.globalDegree)} at most`],
    ["Local degree", `${number(sizes.localDegree)} at most (interactions of one vertex at one time)`],
  ];
  if (firstTime !== undefined && lastTime !== undefined) {
    const length = formatSpan(timelineSpan(new Map([["", [[firstTime, lastTime]]]])), report);
    rows.push(["Period", `${periodText(firstTime, lastTime, report)} (${length})`]);
  }
  await print([...describeReading(report), "", ...columns(rows)]);
}
