import { existsSync } from "node:fs";
import { join } from "node:path";
import { filesBelow, root, workspacePackages } from "./workspace.js";

/** A fenced block of a Markdown page. */
export interface Block {
  language: string;
  code: string;
  line: number;
}

/** Every README and every page of the manual. */
export function docPages(): string[] {
  const folders = [root, join(root, "examples"), ...workspacePackages().map(({ folder }) => folder)];
  const readmes = folders.map((folder) => join(folder, "README.md")).filter((path) => existsSync(path));
  return [...readmes, ...filesBelow(join(root, "docs"), /\.md$/)];
}

export function fencedBlocks(markdown: string): Block[] {
  return Array.from(markdown.matchAll(/^ *```(\w*).*\n([\s\S]*?)^ *```/gm), ({ 1: language, 2: code, index }) => ({
    language,
    code,
    line: markdown.slice(0, index).split("\n").length,
  }));
}

/** A program that fails unless each `console.log(x); // → text` prints that text. */
export function withCheckedOutput(code: string): string {
  const prelude = `import { equal as $equal } from "node:assert/strict"; import { format as $format } from "node:util";
    const $expect = (text) => (...values) => $equal($format(...values).replace(/\\s+/g, " "), text.replace(/\\s+/g, " "));`;
  const checked = code.replace(
    /console\.log(\(.*\));? *\/\/ → (.*)$/gm,
    (_, call: string, text: string) => `$expect(${JSON.stringify(text.trim())})${call};`,
  );
  if (/\/\/ → /.test(checked)) throw new Error("Each `// →` must end a line that holds a whole console.log(…) call.");
  return `${prelude.replace("\n", "")}${checked}`;
}

/** The lines of a shell block that run the CLI, with their continuations. */
export function cliLines(code: string): string[] {
  return code
    .replaceAll("\\\n", " ")
    .split("\n")
    .filter((line) => line.startsWith("tcover "));
}

/** The files that a page links to, relative to it. */
export function localLinks(markdown: string): string[] {
  const prose = markdown.replace(/```[\s\S]*?```|`[^`\n]*`/g, "");
  return Array.from(prose.matchAll(/\]\((?!\w+:)([^)#\s]+)/g), ([, path]) => path);
}
