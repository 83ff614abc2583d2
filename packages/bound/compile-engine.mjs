// Has AssemblyScript compile src/engine, which is written as TypeScript, together with the folder `assembly`.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

const ROOT = dirname(fileURLToPath(import.meta.url));
// The SIMD kernel uses the memory below the base.
const FLAGS = ["--enable", "simd", "--runtime", "minimal", "--exportRuntime", "--memoryBase", "1024"];

/**
 * @param {string} entry
 * @param {Record<string, Record<string, number>>} settings The tables of src/tuning.ts. They become imports.
 * @param {string[]} flags
 * @returns {Promise<Uint8Array>}
 */
export async function compile(entry, settings, flags) {
  let bytes;
  const { error, stderr } = await asc.main([entry, ...FLAGS, ...flags, "--outFile", "engine.wasm"], {
    readFile(name) {
      const path = join(ROOT, name);
      if (path === join(ROOT, "src/tuning.ts")) return Object.entries(settings).map(importsOf).join("\n");
      return path.endsWith(".ts") && existsSync(path) ? translate(readFileSync(path, "utf8"), path) : null;
    },
    writeFile(_, contents) {
      bytes = contents;
    },
  });
  if (error) throw new Error(`${error.message}\n${stderr}`);
  return bytes;
}

/**
 * @param {[string, Record<string, number>]} table
 * @returns {string}
 */
function importsOf([table, values]) {
  const constants = Object.keys(values).map((name) => `@external("${table}", "${name}") export const ${name}: f64;`);
  return `export declare namespace ${table} {\n${constants.join("\n")}\n}`;
}

/**
 * Spells out the few forms that AssemblyScript lacks. Lines keep their numbers, so its errors point at the source.
 * @param {string} source
 * @param {string} path
 * @returns {string}
 */
function translate(source, path) {
  const helper = (name) => `./${relative(dirname(path), join(ROOT, "assembly", name)).replaceAll("\\", "/")}`;
  const fields = (_, names, object) => `const ${names.replace(/\w+/g, (name) => `${name} = ${object}.${name}`)};`;
  const translated = source
    .replace(/^import type .*\/numbers\.js";$/gm, "")
    .replace(/^import [^;]*;/gm, (statement) => statement.replace(/\btype /g, ""))
    .replace(/from "@tc\/model\/\w+"/g, `from "${helper("model")}"`)
    .replace(/(from "[^"]+)\.js"/g, '$1"')
    .replace(/const \{ ([\w, ]+) \} = ([\w.[\]]+);/g, fields);
  return /\bMath\./.test(source) ? `import { Math } from "${helper("math")}"; ${translated}` : translated;
}
