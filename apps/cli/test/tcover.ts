import { spawn } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const BINARY = fileURLToPath(new URL("../bin/tcover.js", import.meta.url));

/** Three vertices that meet in turn. Each timestamp has one interaction. */
export const ROWS = Array.from({ length: 12 }, (_, i) => [
  ["ana", "bo", "cy"][i % 3],
  ["bo", "cy", "ana"][i % 3],
  i * i,
]);

export function csv(rows) {
  return `source,target,time\n${rows.map((row) => `${row.join(",")}\n`).join("")}`;
}

export function timelineOf(result) {
  return new Map(result.timeline.map(({ vertex, intervals }) => [vertex, intervals]));
}

/** A folder for one test, which holds log.csv and the given files, and the built CLI to run there. */
export function sandbox(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "tcover-cli-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries({ "log.csv": csv(ROWS), ...files })) {
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  }

  const start = (command, args) => {
    const child = spawn(command, args, { cwd: folder });
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"])
      child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
    const ended = new Promise((resolve) => child.on("close", (code) => resolve({ code, ...output })));
    return Object.assign(ended, { child });
  };
  return {
    folder,
    tcover: (line) => start(process.execPath, [BINARY, ...line.split(" ").filter(Boolean)]),
    shell: (line) =>
      start("bash", ["-o", "pipefail", "-c", line.replaceAll("tcover", `"${process.execPath}" "${BINARY}"`)]),
    read: (name) => readFileSync(join(folder, name), "utf8"),
    list: () => readdirSync(folder).sort(),
  };
}
