// Turns the offline page's script into a string, so that plotPage needs neither a file system nor a bundler.
import { writeFileSync } from "node:fs";
import { build } from "esbuild";
import { embed } from "../../scripts/embed.mjs";
import { STYLE } from "./dist/viewer/style.js";

const { outputFiles } = await build({
  entryPoints: ["src/page/main.ts"],
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
  banner: {
    js: "/* tcover (MIT licence), with Preact (MIT licence, copyright Jason Miller) and modules of d3 (ISC licence, copyright Mike Bostock) */",
  },
  write: false,
});
embed("dist/page/script.js", "PAGE_SCRIPT", outputFiles[0].text);
writeFileSync("dist/style.css", STYLE);
