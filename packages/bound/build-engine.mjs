// Writes the engine's WebAssembly into a module, so that no file has to be found at run time.
import { embed } from "../../scripts/embed.mjs";
import { compile } from "./compile-engine.mjs";
import * as settings from "./dist/tuning.js";

const bytes = await compile("assembly/engine.ts", settings, ["-O3", "--uncheckedBehavior", "always"]);
embed("dist/engine-bytes.js", "ENGINE_BYTES", Buffer.from(bytes).toString("base64"));
