import { yieldToEvents } from "@tc/model/algorithm";
import { TUNING } from "../tuning.js";
import { JobRunner } from "./job-runner.js";
import type { Reply, Round } from "./messages.js";

let runner: JobRunner;
let rounds = 0;

export function answer(round: Round, reply: (reply: Reply) => void): void {
  rounds++;
  if (round.job !== undefined) runner = new JobRunner(round.job);
  runner.begin(round);
  runner.advance(round.until, round.seconds);
  reply(runner.end(round));
  if (round.seconds < Infinity && !round.collect) void workOn(round.until);
}

/** The calling thread has a job of its own, and may be slow to send the next round. */
async function workOn(until: number): Promise<void> {
  for (const round = rounds; round === rounds && runner.advance(until, TUNING.turnSeconds); ) await yieldToEvents();
}
