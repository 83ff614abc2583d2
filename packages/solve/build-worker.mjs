import { embed, workerScript } from "../../scripts/embed.mjs";

embed("dist/threads/worker-script.js", "WORKER_SCRIPT", await workerScript("dist/threads/worker.js"));
