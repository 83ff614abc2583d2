import { describeReading } from "@tc/io";
import { spellTime, type TemporalGraph } from "@tc/model";
import { counted } from "@tc/model/algorithm";
import { kernelize } from "@tc/one-edge";
import { noteUnshown } from "../analysis-outputs.js";
import { type ReadFlags, readLog } from "../read-log.js";
import { columns, note, print } from "../terminal.js";

export async function kernelCommand(
  file: string[],
  flags: ReadFlags & { span?: number; json?: boolean },
): Promise<void> {
  const { span, json, ...reading } = flags;
  noteUnshown(reading, []);
  const { graph, report } = await readLog(file, reading);
  const { kernel, exceedsSpan, notes } = kernelize(graph, { span });
  if (json) {
    note([...describeReading(report), ...notes]);
    return print(jsonLines(kernel, exceedsSpan));
  }
  const rows = [
    ["Input", sizeText(graph)],
    ["Kernel", sizeText(kernel)],
  ];
  if (span !== undefined) {
    rows.push(["Optimum", exceedsSpan ? `more than ${span}` : `at most ${span} exactly when the kernel's is`]);
  }
  await print([...describeReading(report), "", ...columns(rows), ...notes]);
}

function sizeText({ order, size }: TemporalGraph): string {
  return `${counted(order, "vertex", "vertices")}, ${counted(size, "interaction")}`;
}

function jsonLines(kernel: TemporalGraph, exceedsSpan: boolean): string[] {
  const edges = Array.from(
    kernel.interactions(),
    ([u, v, time], i) => `    ${JSON.stringify([u, v, spellTime(time)])}${i + 1 < kernel.size ? "," : ""}`,
  );
  const sizes = `"vertices": ${kernel.order}, "interactions": ${kernel.size}, "exceedsSpan": ${exceedsSpan}`;
  return ["{", `  ${sizes},`, '  "edges": [', ...edges, "  ]", "}"];
}
