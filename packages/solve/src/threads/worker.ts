import { JobRunner } from "./job-runner.js";
import type { Reply, Round } from "./messages.js";

let runner: JobRunner;

export function answer(round: Round, reply: (reply: Reply) => void): void {
  if (round.job !== undefined) runner = new JobRunner(round.job);
  runner.begin(round);
  runner.advance(round.until, round.seconds);
  reply(runner.end(round));
}
