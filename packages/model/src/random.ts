/** Seeded random numbers (the sfc32 generator), the same on every platform. */
export class Random {
  // A typed array keeps the state unboxed where small integers have only 31 bits.
  private readonly state: Int32Array;

  /** Different streams of one seed are independent. */
  constructor(seed: number, stream = 0) {
    this.state = Int32Array.of(seed, Math.floor(seed / 2 ** 32), stream ^ 0x9e3779b9, 1);
    for (let i = 0; i < 16; i++) this.next();
  }

  /** Uniform in [0, 1). */
  next(): number {
    const { state } = this;
    const b = state[1];
    const c = state[2];
    const result = (state[0] + b + state[3]++) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + result;
    return (result >>> 0) / 2 ** 32;
  }

  /** A uniform whole number from 0 up to, but without, `count`, which is below 2^31. */
  below(count: number): number {
    return (this.next() * count) | 0;
  }
}
