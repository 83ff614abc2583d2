// What @tc/analyze builds on. It is versioned with this package; programs should import from "@tc/plot".
export { pack } from "./dossier/codec.js";
export { dossierOf } from "./dossier/dossier.js";
export { pageOf } from "./plot-page.js";
export { plotStories } from "./plot-stories.js";
export type { Telling } from "./telling.js";
