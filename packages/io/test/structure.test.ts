import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { RULES } from "../src/columns/rules.js";

const text = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

test("a folder imports only from those that the README lists above it", () => {
  const order = Array.from(text("../README.md").matchAll(/^\| `(\w+)\/`/gm), ([, folder]) => folder);
  const entries = readdirSync(new URL("../src", import.meta.url));
  expect(order.toSorted()).toEqual(entries.filter((name) => name !== "index.ts").sort());
  for (const [place, folder] of order.entries()) {
    for (const file of readdirSync(new URL(`../src/${folder}`, import.meta.url))) {
      const imported = Array.from(text(`../src/${folder}/${file}`).matchAll(/"\.\.\/(\w+)\//g), ([, other]) => other);
      expect(order.slice(0, place), `${folder}/${file}`).toEqual(expect.arrayContaining(imported));
    }
  }
});

test("the docs print the rules for columns in their order", () => {
  const printed = Array.from(text("../../../docs/formats.md").matchAll(/^\| \d+\. ([^|]+?) *\|/gm), ([, name]) => name);
  expect(printed).toEqual(RULES.map(({ name }) => name));
});
