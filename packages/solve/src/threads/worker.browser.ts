import { roundHandler } from "./job-runner.js";
import type { Round } from "./messages.js";

const handle = roundHandler();
self.onmessage = ({ data }: MessageEvent<Round>): void => self.postMessage(handle(data));
