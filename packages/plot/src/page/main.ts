// The script of the offline page. The build bundles it into the text that "#page-script" exports.
import { mountViewer } from "../viewer/mount-viewer.js";

function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  if ("fromBase64" in Uint8Array) return (Uint8Array.fromBase64 as typeof bytesOf)(base64);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

async function open(place: HTMLElement, base64: string): Promise<void> {
  const inflated = new Response(bytesOf(base64)).body?.pipeThrough(new DecompressionStream("deflate"));
  mountViewer(place, new Uint8Array(await new Response(inflated).arrayBuffer()), { fragment: {} });
}

const [place, data] = [document.getElementById("viewer"), document.getElementById("dossier")];
if (place !== null) {
  open(place, data?.textContent ?? "").catch((error) => {
    place.textContent = `This page cannot be shown: the file is damaged, or the browser too old. (${error})`;
  });
}
