import { lpText, wcnfText } from "@tc/exact";
import { describeReading } from "@tc/io";
import type { Objective, TemporalGraph } from "@tc/model";
import { byExtension, checkOutputs, writeOutputs } from "../outputs.js";
import { type ReadFlags, readLog } from "../read-log.js";
import { note } from "../terminal.js";

interface Flags extends ReadFlags {
  output: string[];
  intervals: number;
  objective?: Objective;
}

export async function exportCommand(file: string, flags: Flags): Promise<void> {
  const problem = { intervalsPerVertex: flags.intervals, objective: flags.objective };
  const outputs = byExtension<TemporalGraph>(flags.output, {
    ".lp": (graph) => lpText(graph, problem),
    ".wcnf": (graph) => wcnfText(graph, problem),
  });
  await checkOutputs(outputs, [file]);
  const { graph, report } = await readLog(file, flags);
  note(describeReading(report));
  await writeOutputs(outputs, graph);
}
