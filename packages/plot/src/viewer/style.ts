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
::placeholder { color: var(--muted); opacity: 1; }
button { cursor: pointer; }
button:hover:enabled { border-color: var(--accent); }
button:disabled, [aria-disabled="true"] { cursor: default; opacity: 0.45; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }

.tc-page { max-width: 1440px; margin: 0 auto; padding: 16px 20px 40px; }
.tc-lead { margin: 2px 0 12px; color: var(--muted); }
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

.tc-viewer { display: flex; flex-direction: column; height: max(700px, 100dvh - var(--tc-around, 136px)); font-size: 14px; overflow-wrap: anywhere; }
.tc-viewer:has(.tc-empty) { height: auto; }
.tc-viewer :is(h2, h3, p, ol, ul, blockquote) { margin: 0; padding: 0; list-style: none; }
.tc-viewer h3 { font-size: 14px; }
.tc-viewer small { color: var(--muted); font-size: 12px; }
.tc-viewer svg { display: block; flex: none; width: 100%; font: ${FONT_SIZE}px ${FONT}; }
.tc-viewer header { display: flex; align-items: center; justify-content: space-between; gap: 6px 12px; }
.tc-viewer header > :is(button, select) { flex: none; }
.tc-viewer .tc-warning { margin-block: 8px; padding: 6px 10px; border-left: 3px solid var(--selected); background: var(--panel); }
.tc-viewer .tc-omissions { margin-top: 8px; }
.tc-bar, .tc-tools { display: flex; flex-wrap: wrap; gap: 8px 24px; }
.tc-bar { margin-bottom: 12px; }
.tc-tabs { display: flex; flex: 0 1 380px; }
.tc-tabs button { flex: 1; font-weight: 600; }
.tc-tabs :first-child { border-radius: 6px 0 0 6px; }
.tc-tabs :last-child { margin-left: -1px; border-radius: 0 6px 6px 0; }
.tc-tabs [aria-pressed="true"] { border-color: var(--accent); background: var(--accent); color: var(--page); }
.tc-flip { display: none; }

.tc-search { position: relative; flex: 0 1 380px; }
.tc-search input { width: 100%; }
.tc-suggestions { position: absolute; z-index: 2; inset: 38px 0 auto; background: var(--page); border: 1px solid var(--other); border-radius: 6px; box-shadow: 0 6px 20px #0003; overflow: hidden; }
.tc-suggestions [role="listbox"] { max-height: 290px; overflow: auto; }
.tc-suggestions [role="option"] { display: flex; align-items: baseline; justify-content: space-between; gap: 12px; padding: 6px 10px; cursor: pointer; }
.tc-suggestions small { flex: none; }
.tc-suggestions .tc-note { padding: 6px 10px; }
.tc-suggestions [role="option"]:hover, .tc-item:hover { background: var(--panel); }
.tc-suggestions [role="option"][aria-selected="true"], .tc-item[aria-current="true"] { background: color-mix(in srgb, var(--selected) 10%, var(--page)); box-shadow: inset 3px 0 var(--selected); }

.tc-panes { display: grid; flex: 1; grid-template: auto minmax(0, 1fr) / 380px minmax(0, 1fr); column-gap: 24px; min-height: 0; }
.tc-on-timeline { grid-template-rows: minmax(0, 1fr) 0; }
.tc-on-timeline:has(.tc-details) { grid-template-rows: minmax(0, 3fr) minmax(0, 2fr); }
.tc-list { display: flex; flex-direction: column; grid-row: 1 / 3; gap: 8px; min-height: 0; }
.tc-list ol { position: relative; flex: 1; overflow: hidden auto; scrollbar-width: thin; border-top: 1px solid var(--grid); }
button.tc-item {
  display: grid; grid-template-columns: minmax(24px, auto) minmax(0, 1fr); gap: 1px 8px; align-items: baseline; width: 100%; padding: 8px 6px;
  border: 0; border-radius: 0; font-size: 13px; line-height: 1.35; text-align: left; outline-offset: -2px;
}
.tc-list li, .tc-stories .tc-item { border-bottom: 1px solid var(--grid); }
.tc-stories button.tc-item { grid-template-columns: 48px minmax(0, 1fr); }
.tc-item > :not(.tc-rank) { grid-column: 2; }
.tc-item strong { font-size: 14px; font-weight: 600; }
.tc-item :is(strong, small) { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2; overflow: hidden; }
.tc-rank { color: var(--selected); font-weight: 700; text-align: center; white-space: nowrap; }
.tc-pager { display: flex; flex: none; align-items: center; justify-content: center; gap: 6px; color: var(--muted); font-size: 13px; white-space: nowrap; }
.tc-viewer .tc-pager :is(button, input) { min-width: 32px; min-height: 28px; padding: 0 6px; color: var(--text); }
.tc-pager input { width: 64px; }

.tc-chart :is([data-story], [data-vertex]) { cursor: pointer; }
.tc-chart [data-vertex]:hover text { text-decoration: underline; }
.tc-viewer .tc-empty { padding: 48px 0; font-size: 16px; text-align: center; }
.tc-details { padding: 12px 6px 4px 2px; border-top: 1px solid var(--grid); overflow: hidden auto; scrollbar-width: thin; }
.tc-details > header { align-items: start; }
.tc-details h2 { margin-bottom: 4px; font-size: 17px; line-height: 1.3; outline: none; scroll-margin-block: 60px 120px; }
.tc-details h2 .tc-rank { margin-right: 4px; }
.tc-details blockquote { width: fit-content; margin-top: 6px; padding-inline: 10px; border-inline-start: 3px solid var(--bar); color: var(--muted); }
.tc-details section { min-width: 0; margin-top: 14px; }
.tc-details > section { margin-inline: -3px; padding: 3px; content-visibility: auto; contain-intrinsic-height: auto 400px; }
.tc-details section > :first-child { margin-bottom: 6px; }
.tc-pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(340px, 100%), 1fr)); gap: 0 28px; }
button.tc-link { min-height: 0; padding: 0; border: 0; background: none; color: var(--accent); font: inherit; text-align: left; }
.tc-link:hover { text-decoration: underline; }
.tc-swatch { display: inline-block; width: 9px; height: 9px; margin-right: 4px; border-radius: 50%; }
.tc-names ul { display: flex; flex-wrap: wrap; gap: 4px 18px; }
.tc-intervals li { padding: 2px 0; }
.tc-records li { display: grid; grid-column: 1 / -1; grid-template-columns: subgrid; gap: 0 14px; align-items: baseline; padding: 5px 0; border-top: 1px solid var(--grid); font-size: 13px; }
.tc-records li > small:not(.tc-text) { text-align: right; }
.tc-when { color: var(--muted); font-variant-numeric: tabular-nums; }
.tc-records ol { display: grid; grid-template-columns: auto minmax(0, 1fr) auto; }
.tc-records .tc-text { grid-column: 2 / -1; justify-self: start; white-space: pre-line; }

.tc-timeline { display: flex; flex-direction: column; min-height: 0; padding-bottom: 8px; }
.tc-tools { justify-content: space-between; column-gap: 8px; margin-bottom: 4px; }
.tc-zoom { display: flex; gap: 4px; }
.tc-zoom button { min-width: 36px; white-space: nowrap; }
.tc-rows { flex: 0 1 auto; min-height: 52px; margin-bottom: 4px; overflow: hidden auto; scrollbar-width: thin; scrollbar-gutter: stable; border-radius: 4px; }
.tc-rows svg { position: sticky; top: 0; cursor: pointer; touch-action: pan-y; user-select: none; }
.tc-tip {
  position: fixed; z-index: 1; width: max-content; max-width: 320px; padding: 6px 10px; border-radius: 6px;
  background: var(--text); color: var(--page); font-size: 13px; white-space: pre-line; pointer-events: none;
}
.tc-tip::first-line { font-weight: 700; }

/* One pane at a time, which the page itself scrolls. */
@media (max-width: 900px) {
  .tc-viewer { height: auto; }
  .tc-bar { column-gap: 8px; }
  .tc-tabs, .tc-search { flex: 1 1 260px; }
  .tc-flip { display: block; }
  .tc-panes { display: flex; flex-direction: column; }
  .tc-list { order: 1; }
  .tc-list ol, .tc-details { overflow: visible; }
  .tc-details > header { flex-wrap: wrap; margin-bottom: 8px; }
  .tc-rows { max-height: 45vh; }
  [data-shown="main"] .tc-list, [data-shown="list"] :is(.tc-details, .tc-timeline) { display: none; }
}
@media (max-width: 600px) {
  .tc-page { padding: 12px 8px; }
  .tc-card { padding: 12px; }
  .tc-tools select, .tc-zoom { flex: 1 1 100%; }
  .tc-zoom button { flex: auto; }
  .tc-records li { display: flex; flex-wrap: wrap; justify-content: space-between; }
  .tc-records li > :is(.tc-when + span, .tc-text) { order: 1; width: 100%; }
}
@media (hover: none) { .tc-keys { display: none; } }
`;
