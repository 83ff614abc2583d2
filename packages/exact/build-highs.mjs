// The package `highs` imports Node's modules and looks for its .wasm file, and most bundlers fail on one or the other.
// This writes its loader, its WebAssembly and our worker as plain modules.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { embed, workerScript } from "../../scripts/embed.mjs";

const withoutNode = {
  name: "without Node's modules",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:/ }, ({ path }) => ({ path, namespace: "absent" }));
    bundler.onLoad({ filter: /./, namespace: "absent" }, () => ({ contents: "" }));
  },
};

await build({
  stdin: { contents: 'export { default as createHighs } from "highs";', resolveDir: "." },
  outfile: "dist/highs/highs-loader.js",
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  // Given its WebAssembly, the loader needs nothing of Node even there.
  define: { "globalThis.process": "undefined", "import.meta.url": '""' },
  plugins: [withoutNode],
  banner: { js: `/*! highs\n\n${readFileSync("node_modules/highs/LICENSE", "utf8")}*/` },
});

const binary = readFileSync(new URL(import.meta.resolve("highs/runtime")));
embed("dist/highs/highs-wasm.js", "HIGHS_BINARY", gzipSync(binary).toString("base64"));
embed("dist/highs/worker-script.js", "WORKER_SCRIPT", await workerScript("dist/highs/worker.js"));
