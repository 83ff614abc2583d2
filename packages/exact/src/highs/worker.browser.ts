import type { Job } from "./job.js";
import { runJob } from "./run-job.js";

self.onmessage = ({ data }: MessageEvent<Job>) => runJob(data, (reply) => self.postMessage(reply));
