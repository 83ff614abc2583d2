import { TcoverError } from "@tc/model";
import { CommanderError } from "commander";
import { createProgram, withCommand } from "./program.js";

const BAD_INPUT = 2;
const BUG = 70;

// Notes are not worth a crash when nobody can read them; `writeOutput` reports failures of results.
process.stderr.on("error", () => {});
process.stdout.on("error", () => {});

try {
  const program = createProgram();
  await program.parseAsync(withCommand(program, process.argv.slice(2)), { from: "user" });
} catch (error) {
  process.exitCode = exitCodeAfter(error);
}

function exitCodeAfter(error: unknown): number {
  // Commander has already printed its message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  if (error instanceof TcoverError) {
    console.error(`tcover: ${error.message}`);
    return BAD_INPUT;
  }
  console.error("tcover: this is a bug. Please report it, with the command and the following.\n", error);
  return BUG;
}
