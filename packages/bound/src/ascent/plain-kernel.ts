import { type Chains, DRIFT, Kernel, type KernelRows } from "../engine/kernel.js";
import { TUNING, WORK } from "../tuning.js";

/** The kernel as docs/certificates.md describes it. The SIMD kernel is tested against it, and falls back on it. */
export class PlainKernel extends Kernel {
  private chains!: Chains;
  private rows!: KernelRows;
  private late = new Float64Array(0);
  private early = new Float64Array(0);

  load(chains: Chains, rows: KernelRows): number {
    [this.chains, this.rows] = [chains, rows];
    this.late = new Float64Array(chains.gaps.length);
    this.early = new Float64Array(chains.gaps.length);
    return this.evaluate();
  }

  step(): number {
    const { offsets, firsts, lasts, misses, weights } = this.rows;
    this.residual = 0;
    for (let r = 0; r < misses.length; r++) {
      let gradient = DRIFT - misses[r];
      for (let i = offsets[r]; i < offsets[r + 1]; i++) gradient += this.early[firsts[i]] + this.late[lasts[i]];
      adamStep(this.rows, r, gradient);
      this.residual += weights[r] * Math.abs(gradient);
    }
    return this.evaluate();
  }

  /** The multipliers are changed in place. */
  store(late: Float32Array, early: Float32Array): number {
    late.set(this.late);
    early.set(this.early);
    return late.length;
  }

  /** Finds the bound and the marginals of the present weights, and returns the work. */
  private evaluate(): number {
    const { chains } = this;
    const { offsets, firsts, lasts, misses, weights } = this.rows;
    const [opening, closing] = [new Float64Array(chains.gaps.length), new Float64Array(chains.gaps.length)];
    this.bound = 0;
    for (let r = 0; r < misses.length; r++) {
      this.bound -= weights[r] * misses[r];
      for (let i = offsets[r]; i < offsets[r + 1]; i++) {
        opening[firsts[i]] += weights[r];
        closing[lasts[i]] += weights[r];
      }
    }
    for (let c = 0; c < chains.temperatures.length; c++) this.bound += this.solveChain(c, opening, closing);
    return WORK.plainStep * (chains.gaps.length + firsts.length);
  }

  /**
   * A chain's least cost, and its marginals. At each point it is active or idle. Going forward, `active` and `idle` are
   * the soft minima of the ways to get there; the shares say how much of each is owed to a start or an end just then.
   */
  private solveChain(c: number, opening: Float64Array, closing: Float64Array): number {
    const { offsets, temperatures, gaps, startMeasures, endMeasures, isSingle, price } = this.chains;
    const [from, to, temperature] = [offsets[c], offsets[c + 1], temperatures[c]];
    const shareOf = (cost: number, other: number): number => 1 / (1 + Math.exp((cost - other) / temperature));
    const softMin = (a: number, b: number): number =>
      Math.min(a, b) - temperature * Math.log1p(Math.exp(-Math.abs(a - b) / temperature));

    const [startShares, endShares]: number[][] = [[], []];
    // A single interval must have ended for the chain to count as idle, and starts from nothing.
    let [active, idle] = [Infinity, isSingle ? Infinity : 0];
    let [leastActive, leastIdle] = [active, idle];
    let [open, load] = [0, 0];
    for (let i = from; i < to; i++) {
      open += opening[i];
      load += opening[i];
      const [start, stay] = [price - open, gaps[i] - opening[i]];
      leastActive = Math.min((isSingle ? 0 : leastIdle) + start, leastActive + stay);
      leastIdle = Math.min(leastIdle, leastActive);

      const starting = (isSingle ? 0 : idle) + start - temperature * Math.log(startMeasures[i]);
      startShares.push(shareOf(starting, active + stay));
      active = softMin(starting, active + stay);
      const ending = active - temperature * Math.log(endMeasures[i]);
      endShares.push(shareOf(ending, idle));
      idle = softMin(ending, idle);
      open -= closing[i];
    }

    // Going backward: the probability of being active, and the expected starts and ends from here on.
    let [isActive, starts, ends] = [0, 0, 0];
    for (let i = to - 1; i >= from; i--) {
      const ending = (1 - (isSingle ? ends : isActive)) * endShares[i - from];
      isActive += ending;
      ends += ending;
      this.late[i] = starts;
      this.early[i] = 1 - ends;
      starts += isActive * startShares[i - from];
      isActive *= 1 - startShares[i - from];
    }
    return load + leastIdle;
  }
}

/** Adam with a little look-ahead, and a gain that grows while the gradient agrees with the momentum. */
function adamStep({ weights, momenta, squares, gains, rates }: KernelRows, r: number, gradient: number): void {
  const { momentumIntake, squareIntake, lookAhead, leastDeviation } = TUNING;
  const { gainGrowth, gainShrinkage, leastGain, mostGain } = TUNING;
  const momentum = momenta[r] + (gradient - momenta[r]) * momentumIntake;
  squares[r] += (gradient * gradient - squares[r]) * squareIntake;
  if (weights[r] > 0) gains[r] *= gradient * momenta[r] > 0 ? gainGrowth : gainShrinkage;
  gains[r] = Math.max(leastGain, Math.min(mostGain, gains[r]));
  const direction = (momentum + (gradient - momentum) * lookAhead) / (Math.sqrt(squares[r]) + leastDeviation);
  weights[r] = Math.max(0, weights[r] + gains[r] * rates[r] * direction);
  // A row at weight 0 forgets its way down, so that it comes back as soon as it is violated again.
  momenta[r] = weights[r] > 0 ? momentum : gradient * momentumIntake;
}
