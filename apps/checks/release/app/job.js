import { solve } from "@tc/solve";

/** Solves a job of main-job.ts, and gives the result as plain JSON. */
export async function runJob({ rows, options }) {
  const result = await solve(rows, options);
  return JSON.stringify({ ...result, timeline: [...result.timeline] });
}
