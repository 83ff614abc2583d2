// This runs before anything else is loaded, so it keeps to what old versions of Node understand.
import { readFileSync } from "node:fs";

/**
 * Exits with a plain message unless this Node is in a package's `engines`.
 * @param {URL} manifest A package.json whose range joins `^x.y.z` and `>=x.y.z` with `||`.
 * @returns {void}
 */
export function requireNode(manifest) {
  const [major, minor] = process.versions.node.split(".").map(Number);
  const floors = JSON.parse(readFileSync(manifest, "utf8"))
    .engines.node.split("||")
    .map((range) => ({ isOpen: range.includes(">="), from: range.match(/\d+/g).map(Number) }));
  if (floors.some(({ isOpen, from }) => (major === from[0] ? minor >= from[1] : isOpen && major > from[0]))) return;
  const needed = floors.map(
    ({ isOpen, from }) => `${from[0]}.${from[1]} or ${isOpen ? "later" : `a later ${from[0]}.x`}`,
  );
  console.error(
    `tcover needs Node ${needed.join(", or ")}, and this is Node ${process.versions.node}. Install a newer one.`,
  );
  process.exit(2);
}
