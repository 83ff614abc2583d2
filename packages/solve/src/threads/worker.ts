import { roundHandler } from "./job-runner.js";
import type { Reply, Round } from "./messages.js";

const handle = roundHandler();

export function answer(round: Round, reply: (reply: Reply) => void): void {
  reply(handle(round));
}
