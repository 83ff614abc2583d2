import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createProgram } from "@tc/cli/dist/program.js";
import ts from "typescript";
import { describeExports } from "./describe-exports.js";
import { publicEntries, publishedPackages, root } from "./workspace.js";

export const RECORD = join(root, "apps", "checks", "api.txt");

export interface ApiChanges {
  /** What can stop a program that works with the recorded API. */
  breaks: string[];
  additions: string[];
}

export function recordedApi(): string[] {
  return readFileSync(RECORD, "utf8").split(/\r?\n/).filter(Boolean);
}

/** The exports of the built libraries, and the commands and flags of the CLI. */
export function currentApi(): string[] {
  const entries = new Map<string, string>();
  for (const library of publishedPackages().filter(({ isApp }) => !isApp)) {
    const from = join(library.folder, "index.mts");
    for (const specifier of publicEntries(library)) {
      const { resolvedModule } = ts.resolveModuleName(specifier, from, { module: ts.ModuleKind.NodeNext }, ts.sys);
      entries.set(specifier, resolvedModule?.resolvedFileName ?? from);
    }
  }
  return [...describeExports(entries), ...describeCommands()];
}

/** In the notation of the exports: a command is a function, and a flag is a member. */
function describeCommands(): string[] {
  const lines: string[] = [];
  for (const command of createProgram().commands) {
    const name = `tcover ${command.name()}`;
    lines.push(`${name}(): command`);
    for (const [i, { required }] of command.registeredArguments.entries()) {
      lines.push(`${name}(${i + 1})${required ? "" : "?"}: argument`);
    }
    for (const { short, long, mandatory, required, argChoices } of command.options) {
      for (const flag of [short, long].filter(Boolean)) {
        for (const value of argChoices ?? [required ? "value" : "switch"]) {
          lines.push(`${name}.${flag}${mandatory ? "" : "?"}: ${value}`);
        }
      }
    }
  }
  return lines.sort();
}

/** A line that is gone is a break. So is a new one that callers must supply: a parameter, or a member of an input. */
export function compareApi(recorded: readonly string[], current: readonly string[]): ApiChanges {
  const [before, after] = [new Set(recorded), new Set(current)];
  const breaks = recorded.filter((line) => !after.has(line)).map((line) => `removed or changed: ${line}`);
  const additions: string[] = [];
  for (const line of current.filter((each) => !before.has(each))) {
    if (burdensCallers(line, recorded)) breaks.push(`newly required: ${line}`);
    else additions.push(line);
  }
  return { breaks, additions };
}

function burdensCallers(line: string, recorded: readonly string[]): boolean {
  const has = (start: string): boolean => recorded.some((each) => each.startsWith(start));
  const parameter = /^(\S+ [\w.-]+)\(\d+\):/.exec(line);
  if (parameter !== null) return has(`${parameter[1]}():`);
  const member = /^(\S+) ([\w-]+)\.[\w-]+:/.exec(line);
  if (member === null) return false;
  const [, module, owner] = member;
  if (module === "tcover") return has(`tcover ${owner}():`);
  // Callers do not write out what we make for them: instances of our classes, and results.
  const isUsedAs = (slot: string): boolean => recorded.some((each) => RegExp(`${slot}: .*\\b${owner}\\b`).test(each));
  return isUsedAs("\\(\\d+\\)\\??") && !isUsedAs("\\(\\)");
}
