import { intervalCostOf } from "@tc/analyze";
import { lpText, wcnfText } from "@tc/exact";
import { describeReading } from "@tc/io";
import type { Objective } from "@tc/model";
import { noteUnshown } from "../analysis-outputs.js";
import { byExtension, checkOutputs, writeOutputs } from "../outputs.js";
import { inputsOf, type ReadFlags, readLog } from "../read-log.js";
import { note, noteOne as onNote } from "../terminal.js";

interface Flags extends ReadFlags {
  output: string[];
  intervals?: number;
  intervalCost?: string;
  objective?: Objective;
}

export async function exportCommand(file: string[], flags: Flags): Promise<void> {
  const { output, intervals: intervalsPerVertex, intervalCost: price = "0", objective, ...reading } = flags;
  // Before a long read, this refuses a price that is no price.
  intervalCostOf(price);
  const models = byExtension(output, { ".lp": lpText, ".wcnf": wcnfText });
  await checkOutputs(models, inputsOf(file, reading));
  noteUnshown(reading, []);
  const { graph, report } = await readLog(file, reading);
  note(describeReading(report));
  const options = { intervalsPerVertex, intervalCost: intervalCostOf(price, report, onNote), objective, onNote };
  await writeOutputs(
    models.map(({ path, format }) => ({ path, format: () => format(graph, options) })),
    graph,
  );
}
