// Compiles the inner loops to WebAssembly, as a module that holds the bytes: no file has to be found at run time.
import { writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const flags = ["-O3", "--enable", "simd", "--runtime", "stub", "--outFile", "kernel.wasm"];
const { error, stderr } = await asc.main(["assembly/singles.ts", "assembly/chains.ts", "assembly/rows.ts", ...flags], {
  writeFile: (_, bytes) => writeFileSync("dist/kernel-bytes.js", `export const KERNEL_BYTES = [${bytes.join(",")}];\n`),
});
if (error) throw new Error(`${error.message}\n${stderr}`);
