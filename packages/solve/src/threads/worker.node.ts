import { parentPort } from "node:worker_threads";
import { roundHandler } from "./job-runner.js";
import type { Round } from "./messages.js";

const handle = roundHandler();
parentPort?.on("message", (round: Round) => parentPort?.postMessage(handle(round)));
