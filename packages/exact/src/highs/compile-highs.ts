let compiling: Promise<WebAssembly.Module> | undefined;

/** The WebAssembly of highs. It is compiled once, and all workers share the machine code. */
export function compileHighs(): Promise<WebAssembly.Module> {
  compiling ??= compile().catch((error: unknown) => {
    // In a browser, the download may succeed another time.
    compiling = undefined;
    throw error;
  });
  return compiling;
}

async function compile(): Promise<WebAssembly.Module> {
  const text = atob((await import("#highs-binary")).HIGHS_BINARY);
  const gzipped = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) gzipped[i] = text.charCodeAt(i);
  const reader = new Blob([gzipped]).stream().pipeThrough(new DecompressionStream("gzip")).getReader();
  const chunks: BlobPart[] = [];
  for (let next = await reader.read(); !next.done; next = await reader.read()) chunks.push(next.value);
  return WebAssembly.compile(await new Blob(chunks).arrayBuffer());
}
