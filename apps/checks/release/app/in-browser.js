import { runJob } from "./job.js";

globalThis.runJob = runJob;
