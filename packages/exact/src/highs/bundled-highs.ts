import type { Highs } from "highs";
import { compileHighs } from "./compile-highs.js";
import { loadHighs } from "./load-highs.js";

/** A new instance of the highs that this package carries, on this thread. It needs no file, under any bundler. */
export async function bundledHighs(): Promise<Highs> {
  return loadHighs(await compileHighs());
}
