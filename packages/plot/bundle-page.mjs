// Turns the offline page's script into a string, so that plotPage needs neither a file system nor a bundler.
import { writeFileSync } from "node:fs";
import { build } from "esbuild";

const { outputFiles } = await build({
  entryPoints: ["src/page/main.ts"],
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
  banner: { js: "/* tcover (MIT licence), with modules of d3 (ISC licence, copyright Mike Bostock) */" },
  write: false,
});
writeFileSync("dist/page/script.js", `export const PAGE_SCRIPT = ${JSON.stringify(outputFiles[0].text)};\n`);
