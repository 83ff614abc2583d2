import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { verifyCertificate } from "@tc/bound";
import { solve } from "@tc/solve";
import { checkCover, randomRows } from "@tc/testing";
import { expect } from "vitest";
import { run } from "../src/run.js";

/** Large enough that a second search and the bound each get a worker. */
const LARGE = {
  rows: randomRows({ vertices: 300, rows: 7000, times: 5000 }),
  options: { threads: 3, gap: 0.3, certificate: true },
};

/** Too large for the branch and bound, and with no certificates, so that only highs can give the proof. */
const FOR_HIGHS = {
  rows: randomRows({ vertices: 14, rows: 100, times: 40 }),
  options: { threads: 2, intervalsPerVertex: 2, objective: "max", timeLimit: 200 },
};

/** Runs `runJob` of app/job.js somewhere, and counts the workers that it starts. */
type Runner = (job: object) => Promise<{ result: string; workers: number }>;

let inCheckout: ReturnType<typeof solve> | undefined;

/**
 * Checks covers by a separate program, the certificate by the checkout's checker, and the optimum by its solver.
 * With a `remedy`, no worker may start, and each note of that must name the remedy.
 */
export async function expectMainJob(runner: Runner, remedy?: string): Promise<void> {
  const solveThere = async (job, parts: string[]) => {
    const { result: json, workers } = await runner(job);
    const result = JSON.parse(json);
    expect(checkCover(job.rows, new Map(result.timeline), job.options.intervalsPerVertex)).toBe(result.span);
    // A solver survives a missing worker or missing WebAssembly, and only says so in a note.
    const mishaps = result.notes.filter((note) => /worker|highs/.test(note));
    if (remedy === undefined) {
      expect(mishaps).toEqual([]);
      expect(workers).toBeGreaterThanOrEqual(parts.length);
    } else {
      for (const part of parts) expect(mishaps).toContainEqual(expect.stringContaining(`${part} did not start`));
      for (const note of mishaps) expect(note).toContain(remedy);
    }
    return result;
  };

  const { span, certificate } = await solveThere(LARGE, ["search", "bound"]);
  expect(verifyCertificate(LARGE.rows, certificate).lowerBound).toBeGreaterThanOrEqual(
    (1 - LARGE.options.gap) * span - 1,
  );

  inCheckout ??= solve(FOR_HIGHS.rows, FOR_HIGHS.options);
  const { lowerBound } = await inCheckout;
  expect(await solveThere(FOR_HIGHS, ["highs"])).toMatchObject({ maxSpan: lowerBound, lowerBound, optimal: true });
}

/** Runs app/in-node.js, or a bundle of it. */
export function inNode(script: string, node = process.execPath, flags: string[] = []): Runner {
  return async (job) => {
    const file = join(dirname(script), "job.json");
    writeFileSync(file, JSON.stringify(job));
    return JSON.parse(await run(node, [...flags, script, file], dirname(script)));
  };
}
