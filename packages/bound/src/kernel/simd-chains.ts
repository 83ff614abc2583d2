import { WORK } from "../tuning.js";
import { inPieces, type Task } from "../work.js";
import type { Chains, Marginals } from "./kernel.js";
import { LanePairs, NOBODY } from "./lane-pairs.js";
import * as at from "./layout.js";
import type { WasmMemory } from "./wasm-memory.js";

/** The chains in the SIMD kernel's memory, two at a time. */
export class SimdChains {
  /** The sum of their least costs. */
  total = 0;
  /** For each point, the address of its lane in its record. */
  addresses = new Int32Array(0);
  private readonly pairs = new LanePairs();
  private chains!: Chains;
  private table = 0;
  private notes = 0;

  constructor(private readonly memory: WasmMemory) {}

  /** Lays the points out, with no load on them. */
  *load(chains: Chains): Task {
    const { memory, pairs } = this;
    this.chains = chains;
    yield* pairs.match(chains.temperatures.length, chains.offsets);
    const { count, offsets, members } = pairs;
    let longest = 0;
    for (let c = 0; c < count; c++) longest = Math.max(longest, offsets[c + 1] - offsets[c]);
    if (this.addresses.length < chains.gaps.length) this.addresses = new Int32Array(1.25 * chains.gaps.length);
    this.table = memory.allocate(at.CHAIN_PAIR * count);
    this.notes = memory.allocate(at.NOTE * longest);
    const records = memory.allocate(at.POINT * offsets[count]);

    yield* pairs.inPieces(WORK.layout, WORK.layout, (from, to) => {
      memory.doubles.fill(0, (records + at.POINT * offsets[from]) / 8, (records + at.POINT * offsets[to]) / 8);
      for (let c = from; c < to; c++) {
        const pair = this.table + at.CHAIN_PAIR * c;
        memory.integers[(pair + at.FIRST_POINT) >> 2] = records + at.POINT * offsets[c];
        memory.integers[(pair + at.END_POINT) >> 2] = records + at.POINT * offsets[c + 1];
        for (let lane = 0; lane < 2; lane++) this.fillLane(members[2 * c + lane], pair, lane);
      }
    });
  }

  /** Turns the points' loads into marginals, and clears the loads. */
  solve(): Task {
    const { loops } = this.memory;
    const { isSingle, price } = this.chains;
    this.total = 0;
    return this.pairs.inPieces(WORK.pointStep, WORK.chainStep, (from, to) => {
      const pair = this.table + at.CHAIN_PAIR * from;
      if (isSingle) this.total += loops.solveSingles(pair, to - from, this.notes);
      else this.total += loops.solveChains(pair, to - from, this.notes, price);
    });
  }

  store({ late, early }: Marginals): Task {
    const { addresses } = this;
    const { doubles } = this.memory;
    return inPieces(late.length, WORK.read, (from, to) => {
      for (let i = Math.max(from, 1); i < to; i++) {
        late[i] = doubles[(addresses[i] + at.LATE) >> 3];
        early[i] = doubles[(addresses[i] + at.EARLY) >> 3];
      }
    });
  }

  /** The shorter chain of a pair is padded with points at which nothing happens. */
  private fillLane(c: number, pair: number, lane: number): void {
    const { doubles, floats, integers } = this.memory;
    const { offsets, temperatures, gaps, startMeasures, endMeasures } = this.chains;
    doubles[((pair + at.SHARPNESS) >> 3) + lane] = Math.LOG2E / (c === NOBODY ? 1 : temperatures[c]);
    const end = integers[(pair + at.END_POINT) >> 2];
    const stop = c === NOBODY ? 0 : offsets[c + 1];
    for (
      let i = c === NOBODY ? 0 : offsets[c], record = integers[(pair + at.FIRST_POINT) >> 2];
      record < end;
      i++, record += at.POINT
    ) {
      floats[((record + at.START_MEASURE) >> 2) + lane] = i < stop ? startMeasures[i] : at.NEGLIGIBLE;
      floats[((record + at.END_MEASURE) >> 2) + lane] = i < stop ? endMeasures[i] : at.NEGLIGIBLE;
      if (i >= stop) continue;
      doubles[((record + at.GAP) >> 3) + lane] = gaps[i];
      this.addresses[i] = record + 8 * lane;
    }
  }
}
