import { readFileSync } from "node:fs";
import { runJob } from "./job.js";

let workers = 0;
process.on("worker", () => workers++);
runJob(JSON.parse(readFileSync(process.argv[2], "utf8"))).then((result) => {
  console.log(JSON.stringify({ result, workers }));
});
