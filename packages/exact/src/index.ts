export { exact } from "./exact.js";
export type { ExportOptions } from "./export/exported-model.js";
export { lpText } from "./export/lp-text.js";
export { wcnfText } from "./export/wcnf-text.js";
export { bundledHighs } from "./highs/bundled-highs.js";
