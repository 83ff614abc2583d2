import type { JSX } from "preact";

/** Each step doubles or halves the price. */
const STEPS = 6;

interface Props {
  /** The price in the middle of the scale; undefined while none is known. */
  middle: number | undefined;
  meaning: string;
  onPrice: (price: number) => void;
}

/** The one control that events need: a lower price for an interval gives finer ones. It keeps its own position. */
export function Grain({ middle, meaning, onPrice }: Props): JSX.Element {
  return (
    <div class="grain">
      <span aria-hidden="true">Finer</span>
      <input
        type="range"
        aria-label="Finer or coarser events"
        aria-valuetext={meaning}
        min={-STEPS}
        max={STEPS}
        defaultValue="0"
        disabled={middle === undefined}
        onChange={({ currentTarget }) => middle && onPrice(middle * 2 ** currentTarget.valueAsNumber)}
      />
      <span aria-hidden="true">Coarser</span>
    </div>
  );
}
