import { existsSync, readFileSync } from "node:fs";
import { dirname, join, posix, relative } from "node:path";
import { expect, test } from "vitest";
import { docPages, localLinks } from "../src/doc-examples.js";
import { publishedPackages, root } from "../src/workspace.js";

test.each(publishedPackages())("the README of $manifest.name links only to what is packed", ({ folder, manifest }) => {
  const packed = ["LICENSE", ...manifest.files];
  const links = localLinks(readFileSync(join(folder, "README.md"), "utf8"));
  expect(links.filter((link) => !packed.includes(posix.normalize(link).split("/")[0]))).toEqual([]);
});

test.each(docPages().map((page) => [relative(root, page), page]))("%s links only to files that exist", (_, page) => {
  expect(localLinks(readFileSync(page, "utf8")).filter((link) => !existsSync(join(dirname(page), link)))).toEqual([]);
});
