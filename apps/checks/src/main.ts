// `npm run api`: brings the record of the public API up to date.
import { writeFileSync } from "node:fs";
import { compareApi, currentApi, RECORD, recordedApi } from "./api.js";

const current = currentApi();
const { breaks, additions } = compareApi(recordedApi(), current);
for (const line of additions) console.log(`added: ${line}`);
for (const line of breaks) console.log(line);

if (breaks.length > 0 && !process.argv.includes("--allow-breaks")) {
  console.error("The record is unchanged, since this would break users. If it must, pass --allow-breaks.");
  process.exitCode = 1;
} else {
  writeFileSync(RECORD, `${current.join("\n")}\n`);
}
