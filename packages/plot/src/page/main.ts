// The script of the offline page. The build bundles it into the text that "#page-script" exports.
import { mountViewer } from "../viewer/mount-viewer.js";

async function open(place: HTMLElement, base64: string): Promise<void> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const inflated = new Response(bytes).body?.pipeThrough(new DecompressionStream("deflate"));
  mountViewer(place, new Uint8Array(await new Response(inflated).arrayBuffer()), { fragment: {} });
}

const [place, data] = [document.getElementById("viewer"), document.getElementById("dossier")];
if (place !== null) {
  open(place, data?.textContent ?? "").catch((error) => {
    place.textContent = `This page cannot be shown: the file is damaged, or the browser too old. (${error})`;
  });
}
