// The script of the offline page. The build bundles it into the text that "#page-script" exports.
import type { RowOrder } from "../options.js";
import { Viewer } from "../viewer/viewer.js";
import { type PackedScene, unpackScene } from "./pack-scene.js";

const [data, place] = [document.getElementById("scene"), document.getElementById("timeline")];
if (data !== null && place !== null) {
  const { scene, sort }: { scene: PackedScene; sort?: RowOrder } = JSON.parse(data.textContent);
  new Viewer(place, unpackScene(scene), sort);
}
