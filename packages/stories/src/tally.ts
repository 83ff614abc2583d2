/** Sums amounts by a small whole key. Clearing costs only the keys that were used. */
export class Tally {
  readonly amounts: Float64Array;
  keys: number[] = [];

  constructor(size: number) {
    this.amounts = new Float64Array(size);
  }

  add(key: number, amount: number): void {
    if (amount <= 0) return;
    if (this.amounts[key] === 0) this.keys.push(key);
    this.amounts[key] += amount;
  }

  /** The key with the greatest amount, the first of equals; −1 if there is none. */
  greatest(): number {
    const { amounts } = this;
    let best = -1;
    for (const key of this.keys) if (best < 0 || amounts[key] > amounts[best]) best = key;
    return best;
  }

  clear(): this {
    for (const key of this.keys) this.amounts[key] = 0;
    this.keys = [];
    return this;
  }
}
