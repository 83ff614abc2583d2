import type { Reply, Request } from "./job.js";
import { runJob } from "./run-job.js";

export function answer({ job, compiled }: Request, reply: (reply: Reply) => void): Promise<void> {
  return runJob(job, compiled, reply);
}
