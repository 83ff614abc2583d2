/**
 * How far a result can be from the optimum, as in "at most 0.2% above the optimum" or "at most 2.8 times the optimum".
 * A gap is a share of the result, whereas a reader takes any share for one of the optimum. It is rounded up, so that it
 * stays true.
 */
export function describeGap(gap: number): string {
  if (gap <= 0) return "optimal";
  if (!(gap < 1)) return "at an unknown distance from the optimum";
  const excess = gap / (1 - gap);
  return excess < 1
    ? `at most ${roundedUp(100 * excess, excess < 0.01 ? 2 : 1)}% above the optimum`
    : `at most ${roundedUp(1 + excess, excess < 9 ? 1 : 0)} times the optimum`;
}

function roundedUp(value: number, places: number): string {
  return (Math.max(1, Math.ceil(value * 10 ** places - 1e-9)) / 10 ** places).toLocaleString("en-US");
}
