import { lpText, wcnfText } from "@tc/exact";
import { describeReading } from "@tc/io";
import type { Objective, TemporalGraph } from "@tc/model";
import { solverIntervalCost } from "../interval-cost.js";
import { byExtension, checkOutputs, writeOutputs } from "../outputs.js";
import { type ReadFlags, readLog } from "../read-log.js";
import { note } from "../terminal.js";

interface Flags extends ReadFlags {
  output: string[];
  intervals?: number;
  intervalCost?: string;
  objective?: Objective;
}

export async function exportCommand(file: string, flags: Flags): Promise<void> {
  const onNote = (text: string): void => note([text]);
  const options = {
    intervalsPerVertex: flags.intervals,
    intervalCost: solverIntervalCost(flags.intervalCost),
    objective: flags.objective,
    onNote,
  };
  const outputs = byExtension<TemporalGraph>(flags.output, {
    ".lp": (graph) => lpText(graph, options),
    ".wcnf": (graph) => wcnfText(graph, options),
  });
  await checkOutputs(outputs, [file, flags.vertices]);
  const { graph, report } = await readLog(file, flags);
  note(describeReading(report));
  options.intervalCost = solverIntervalCost(flags.intervalCost, report);
  await writeOutputs(outputs, graph);
}
