const MARKUP = `
<section class="tc-events" aria-label="Events">
  <div class="tc-tools">
    <h2>Events</h2>
    <select aria-label="Sort events">
      <option value="interactions">Busiest first</option><option value="time">Earliest first</option>
      <option value="span">Longest first</option><option value="saving">Greatest saving first</option>
    </select>
  </div>
  <ol></ol>
  <p class="tc-note"></p>
</section>
<div class="tc-viewer">
<div class="tc-tools">
  <input type="search" placeholder="Find a vertex" aria-label="Find a vertex">
  <select aria-label="Sort rows">
    <option value="start">Rows by start</option><option value="span">Rows by active time</option>
    <option value="events">Rows by busiest event</option><option value="group">Rows by group</option>
  </select>
  <div class="tc-zoom">
    <button type="button" value="ArrowLeft" aria-label="Earlier" title="Earlier">←</button>
    <button type="button" value="ArrowRight" aria-label="Later" title="Later">→</button>
    <button type="button" value="-" aria-label="Zoom out" title="Zoom out">−</button>
    <button type="button" value="+" aria-label="Zoom in" title="Zoom in">+</button>
    <button type="button" value="0">Show all</button>
  </div>
</div>
<svg class="tc-legend" role="img" aria-label="Key to the marks"></svg>
<svg class="tc-axis" aria-hidden="true"></svg>
<div class="tc-rows" tabindex="0" role="application" aria-label="Timeline. Up and down select a vertex, left and right pan, plus and minus zoom.">
  <div><svg></svg></div>
</div>
<p class="tc-note"><span class="tc-status" role="status"></span>
  <span class="tc-more">Scroll for more.</span> Choose an event or a row to see what it explains.
  <span class="tc-keys">Drag to pan, Ctrl + wheel to zoom.</span></p>
<div class="tc-details" hidden><div aria-live="polite"></div><div></div></div>
<div class="tc-tip" role="tooltip" hidden></div>
</div>`;

export interface Parts {
  readonly events: HTMLElement;
  readonly eventOrder: HTMLSelectElement;
  readonly eventItems: HTMLElement;
  readonly share: HTMLElement;
  /** The timeline, without the events beside it. */
  readonly root: HTMLElement;
  readonly search: HTMLInputElement;
  readonly sort: HTMLSelectElement;
  /** Each button's value is the key that does the same. */
  readonly buttons: HTMLElement;
  readonly legend: SVGElement;
  readonly axis: SVGElement;
  readonly scroller: HTMLElement;
  /** As high as all rows, while the canvas in it holds only those in view. */
  readonly spacer: HTMLElement;
  readonly canvas: SVGElement;
  readonly status: HTMLElement;
  readonly more: HTMLElement;
  readonly details: HTMLElement;
  readonly summary: HTMLElement;
  readonly list: HTMLElement;
  readonly tip: HTMLElement;
}

/** Replaces what an element holds with the viewer's empty parts. */
export function createParts(place: HTMLElement): Parts {
  place.innerHTML = `<div class="tc-findings">${MARKUP}</div>`;
  const part = <Part extends Element>(selector: string): Part => place.querySelector(selector) as Part;
  return {
    events: part(".tc-events"),
    eventOrder: part(".tc-events select"),
    eventItems: part(".tc-events ol"),
    share: part(".tc-events .tc-note"),
    root: part(".tc-viewer"),
    search: part("input"),
    sort: part(".tc-viewer select"),
    buttons: part(".tc-zoom"),
    legend: part(".tc-legend"),
    axis: part(".tc-axis"),
    scroller: part(".tc-rows"),
    spacer: part(".tc-rows > div"),
    canvas: part(".tc-rows svg"),
    status: part(".tc-status"),
    more: part(".tc-more"),
    details: part(".tc-details"),
    summary: part(".tc-details > :first-child"),
    list: part(".tc-details > :last-child"),
    tip: part(".tc-tip"),
  };
}
