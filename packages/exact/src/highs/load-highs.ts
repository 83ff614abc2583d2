import type { Highs } from "highs";

/** A new instance of highs on this thread, from what `compileHighs` gives. */
export async function loadHighs(compiled: WebAssembly.Module): Promise<Highs> {
  const { createHighs } = await import("#highs-loader");
  return new Promise((resolve, reject) => {
    // The loader's types offer a `wasmModule` option, but its code ignores that.
    createHighs({
      instantiateWasm: (imports, receive) => void WebAssembly.instantiate(compiled, imports).then(receive, reject),
    }).then(resolve, reject);
  });
}
