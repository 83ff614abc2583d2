import type { PlantedInstance } from "@tc/generate";
import { readResultFile } from "@tc/io/node";
import type { Timeline } from "@tc/model";
import type { RunOptions } from "@tc/registry";
import { withLog } from "./scratch.js";
import { type Measured, solveAndInspect } from "./solve-afresh.js";

/** Solves a generated instance in a new process, and brings its timeline back to be scored. */
export function solvePlanted(
  instance: PlantedInstance,
  algorithm: string,
  options: RunOptions,
): Promise<Measured & { timeline: Timeline }> {
  return withLog(instance.csv(), (log) =>
    solveAndInspect(log, algorithm, options, async (measured, paths) => {
      const { timeline } = await readResultFile(paths.result);
      return { ...measured, timeline };
    }),
  );
}
