// AssemblyScript.
import { Chains, NEGLIGIBLE } from "../src/engine/kernel";
import { WORK } from "../src/tuning";
import { solveChains } from "./chains";
import { LanePairs, NOBODY } from "./lane-pairs";
import {
  CHAIN_PAIR,
  EARLY,
  END_MEASURE,
  END_POINT,
  FIRST_POINT,
  GAP,
  LATE,
  NOTE,
  POINT,
  SHARPNESS,
  START_MEASURE,
} from "./layout";
import { solveSingles } from "./singles";

/** The chains in the SIMD kernel's memory, two at a time. */
export class SimdChains {
  /** The sum of their least costs. */
  total: f64 = 0;
  /**
   * For each point, the address of its lane in its record. Point 0 and the padding of rows have the address 0:
   * nothing else uses the first kibibyte, so the marginals there stay 0.
   */
  addresses: Int32Array = new Int32Array(0);
  private readonly pairs: LanePairs = new LanePairs();
  private chains: Chains = new Chains(0, 0, false, 0);
  private table: usize = 0;
  private notes: usize = 0;

  /** Lays the points out, with no load on them. */
  load(chains: Chains): f64 {
    const { pairs } = this;
    const work = pairs.match(chains.offsets);
    const { count, offsets, members, longest } = pairs;
    const records = pairs.allocate(POINT * offsets[count] + CHAIN_PAIR * count + NOTE * longest);
    this.table = records + POINT * offsets[count];
    this.notes = this.table + CHAIN_PAIR * count;
    this.chains = chains;
    this.addresses = new Int32Array(chains.gaps.length);
    for (let c = 0; c < count; c++) {
      const pair = this.table + CHAIN_PAIR * c;
      store<usize>(pair, records + POINT * offsets[c], FIRST_POINT);
      store<usize>(pair, records + POINT * offsets[c + 1], END_POINT);
      for (let lane = 0; lane < 2; lane++) this.fillLane(members[2 * c + lane], pair, lane);
    }
    return work + pairs.work(WORK.layout, WORK.layout);
  }

  /** Turns the points' loads into marginals, and clears the loads. */
  solve(): f64 {
    const { table, pairs, notes, chains } = this;
    if (chains.isSingle) this.total = solveSingles(table, pairs.count, notes);
    else this.total = solveChains(table, pairs.count, notes, chains.price);
    return pairs.work(WORK.pointStep, WORK.chainStep);
  }

  store(late: Float32Array, early: Float32Array): f64 {
    const { addresses } = this;
    for (let i = 1; i < late.length; i++) {
      late[i] = f32(load<f64>(addresses[i], LATE));
      early[i] = f32(load<f64>(addresses[i], EARLY));
    }
    return WORK.read * late.length;
  }

  /** The shorter chain of a pair is padded with points at which nothing happens. */
  private fillLane(c: i32, pair: usize, lane: i32): void {
    const { offsets, temperatures, gaps, startMeasures, endMeasures } = this.chains;
    store<f64>(pair + 8 * lane, NativeMath.LOG2E / (c === NOBODY ? 1 : temperatures[c]), SHARPNESS);
    const end = load<usize>(pair, END_POINT);
    const stop = c === NOBODY ? 0 : offsets[c + 1];
    let i = c === NOBODY ? 0 : offsets[c];
    for (let record = load<usize>(pair, FIRST_POINT); record < end; record += POINT, i++) {
      store<f32>(record + 4 * lane, i < stop ? startMeasures[i] : NEGLIGIBLE, START_MEASURE);
      store<f32>(record + 4 * lane, i < stop ? endMeasures[i] : NEGLIGIBLE, END_MEASURE);
      if (i >= stop) continue;
      store<f64>(record + 8 * lane, gaps[i], GAP);
      this.addresses[i] = i32(record) + 8 * lane;
    }
  }
}
