// For packages' builds: what a package needs at run time goes into its modules, so no file has to be found or emitted.
import { writeFileSync } from "node:fs";
import { build } from "esbuild";

/**
 * Writes a module that exports one string.
 * @param {string} file
 * @param {string} name
 * @param {string} text
 * @returns {void}
 */
export function embed(file, name, text) {
  writeFileSync(file, `export const ${name} = ${JSON.stringify(text)};\n`);
}

/**
 * A module and the code that it reaches, as a script for `startThread`. Names are kept, for profiles and stack traces.
 * It refuses libraries such as graphology: each start of the worker would pay for them.
 * @param {string} entry
 * @returns {Promise<string>}
 */
export async function workerScript(entry) {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    format: "iife",
    globalName: "embedded",
    target: "es2022",
    minifySyntax: true,
    minifyWhitespace: true,
    legalComments: "inline",
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const libraries = Object.keys(inputs).filter(
    (path) => path.includes("node_modules") && inputs[path].bytesInOutput > 0,
  );
  if (libraries.length > 0)
    throw new Error(`The worker ${entry} reaches ${libraries.join(", ")}. It may hold only our code.`);
  return outputFiles[0].text;
}
