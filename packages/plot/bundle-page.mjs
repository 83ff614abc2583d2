// Turns the offline page's script into a string, so that plotPage needs neither a file system nor a bundler.
import { build } from "esbuild";
import { embed } from "../../scripts/embed.mjs";

const { outputFiles } = await build({
  entryPoints: ["src/page/main.ts"],
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
  banner: { js: "/* tcover (MIT licence), with modules of d3 (ISC licence, copyright Mike Bostock) */" },
  write: false,
});
embed("dist/page/script.js", "PAGE_SCRIPT", outputFiles[0].text);
