import { COLORS, GROUP_COLORS } from "../draw/palette.js";
import { FONT, FONT_SIZE } from "../text.js";

function variables(theme: 0 | 1): string {
  const groups = GROUP_COLORS.flatMap((colors, i) =>
    Object.entries({ [`bar-${i}`]: colors, [`own-${i}`]: colors.toReversed() }),
  );
  return [...Object.entries(COLORS), ...groups].map(([name, colors]) => `--${name}: ${colors[theme]};`).join(" ");
}

/** The style sheet of the offline page, on which the demo builds. */
export const STYLE = `
:root { color-scheme: light dark; ${variables(0)} }
@media (prefers-color-scheme: dark) { :root { ${variables(1)} } }
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; background: var(--panel); color: var(--text); font: 15px/1.45 system-ui, ${FONT}; }
h1 { margin: 0; font-size: 24px; letter-spacing: -0.01em; overflow-wrap: anywhere; }
h2 { margin: 0 0 10px; font-size: 16px; overflow-wrap: anywhere; }
button, input, select, textarea { font: inherit; font-size: 14px; color: inherit; max-width: 100%; }
button, select, textarea, input:not([type="range"], [type="checkbox"], [type="file"]) {
  min-height: 34px; padding: 4px 10px; background: var(--page); border-radius: 6px;
  border: 1px solid color-mix(in srgb, var(--other) 60%, var(--page));
}
button { cursor: pointer; }
button:hover:enabled { border-color: var(--accent); }
button:disabled { cursor: default; opacity: 0.45; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }

.tc-page { max-width: 1360px; margin: 0 auto; padding: 24px 20px 40px; }
.tc-lead { margin: 4px 0 16px; color: var(--muted); }
.tc-card { min-width: 0; margin-bottom: 16px; padding: 16px; background: var(--page); border: 1px solid var(--grid); border-radius: 10px; }
.tc-columns { display: flex; flex-wrap: wrap; column-gap: 16px; }
.tc-columns > * { flex: 1 1 340px; }
.tc-columns > :first-child { flex-grow: 3; }
.tc-note { margin: 8px 0 0; color: var(--muted); font-size: 13px; overflow-wrap: anywhere; }
.tc-note:empty { margin: 0; }
.tc-figures { display: grid; grid-template-columns: repeat(auto-fill, minmax(140px, 1fr)); gap: 14px 16px; margin: 0; }
.tc-figures dt { font-size: 13px; }
.tc-figures dd { margin: 0; overflow-wrap: anywhere; }
.tc-figures strong { display: block; font-size: 18px; line-height: 1.35; }
.tc-figures small { display: block; color: var(--muted); font-size: 12px; }
.tc-convergence { display: block; width: 100%; max-width: 420px; font-family: ${FONT}; }

.tc-findings { display: flex; gap: 16px 24px; }
.tc-events { display: flex; flex: 0 0 352px; flex-direction: column; min-width: 0; }
.tc-events .tc-tools { align-items: center; justify-content: space-between; }
.tc-events h2 { margin: 0; }
.tc-events ol { flex: 1 1 auto; height: 340px; margin: 0; padding: 0; overflow: hidden auto; list-style: none; scrollbar-width: thin; border-block: 1px solid var(--grid); }
.tc-events li + li { border-top: 1px solid var(--grid); }
.tc-events li button {
  display: grid; grid-template-columns: 26px minmax(0, 1fr) auto; gap: 0 6px; align-items: baseline; width: 100%; padding: 7px 6px 7px 2px;
  border: 0; border-radius: 0; color: var(--text); font-size: 13px; line-height: 1.35; text-align: left; overflow-wrap: anywhere; outline-offset: -2px;
}
.tc-events li button:hover { background: var(--panel); }
.tc-events li button[aria-pressed="true"] { background: color-mix(in srgb, var(--selected) 14%, var(--page)); }
.tc-events strong { font-size: 14px; }
.tc-rank { color: var(--selected); font-weight: 700; text-align: center; }
.tc-count { font-variant-numeric: tabular-nums; }
.tc-when, .tc-events small { grid-column: 2 / -1; }
.tc-events small { color: var(--muted); font-size: 12px; }
.tc-tie { font-style: italic; }
.tc-viewer { position: relative; flex: 1; min-width: 0; }
.tc-viewer svg { display: block; width: 100%; font: ${FONT_SIZE}px ${FONT}; }
.tc-tools { display: flex; flex-wrap: wrap; gap: 8px; margin-bottom: 12px; }
.tc-tools input { flex: 1 1 130px; width: 130px; max-width: 280px; }
.tc-zoom { display: flex; gap: 4px; margin-left: auto; }
.tc-zoom button { min-width: 36px; white-space: nowrap; }
.tc-axis { margin-top: 8px; }
.tc-rows { max-height: max(260px, 62vh); overflow: hidden auto; scrollbar-width: thin; border-radius: 4px; }
.tc-rows svg { position: sticky; top: 0; cursor: pointer; touch-action: pan-y; user-select: none; }
.tc-tip {
  position: absolute; z-index: 1; width: max-content; max-width: min(320px, 100%); padding: 6px 10px; border-radius: 6px;
  background: var(--text); color: var(--page); font-size: 13px; pointer-events: none; overflow-wrap: anywhere;
}
.tc-details { margin-top: 12px; padding: 10px 12px; border-left: 3px solid var(--selected); border-radius: 4px; background: var(--panel); font-size: 14px; overflow-wrap: anywhere; }
.tc-details ul { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(250px, 100%), 1fr)); gap: 0 16px; max-height: 140px; margin: 6px 0 0; padding: 2px; overflow: auto; list-style: none; font-size: 13px; }
.tc-details li { color: var(--muted); font-variant-numeric: tabular-nums; }
.tc-details li button { min-height: 0; padding: 0; border: 0; background: none; color: var(--accent); font: inherit; text-align: left; }
@media (max-width: 900px) {
  .tc-findings { flex-direction: column; }
  .tc-events { flex: none; }
  .tc-events ol { height: auto; max-height: 220px; }
}
@media (max-width: 600px) {
  .tc-page { padding: 16px 8px; }
  .tc-card { padding: 12px; }
  .tc-viewer select { flex: 1 1 130px; width: 130px; }
  .tc-zoom { flex: 1 1 100%; }
  .tc-zoom button { flex: auto; }
}
@media (hover: none) { .tc-keys { display: none; } }
`;
