import type { Breakpoints } from "./breakpoints.js";
import { Couples, NOBODY } from "./couples.js";
import type { Kernel } from "./kernel.js";
import { inPieces, type Task } from "./work.js";

// The records of assembly/soft-minimum.ts, in bytes. A field has two lanes.
const LATE = 0;
const EARLY = 32;
const GAP = 64;
const MEASURES = 80;
const POINT = 96;
const FIRST_POINT = 16;
const COUPLE = 32;
const NOTE = 48;

/** Each vertex's cheapest interval under the weights, and the chances of its ends under a Gibbs distribution. */
export class SoftMinimum {
  /** The sum of the vertices' least costs. */
  total = 0;
  private readonly couples = new Couples();
  /** For each point, the address of its lane in its record. */
  private addresses = new Int32Array(0);
  private table = 0;
  private notes = 0;

  constructor(
    private readonly kernel: Kernel,
    private readonly points: Breakpoints,
    private readonly temperatures: Float32Array,
  ) {}

  /** The address of the chance that a cell's vertex starts after its times. */
  lateAddress(cell: number): number {
    return this.addresses[cell >> 1] + LATE;
  }

  /** The address of the chance that a cell's vertex ends before its times. */
  earlyAddress(cell: number): number {
    return this.addresses[(cell + 1) >> 1] + EARLY;
  }

  /** Puts the points into the kernel, with no load on them. */
  *prepare(): Task {
    const { kernel, couples, points } = this;
    yield* couples.match(points.vertices.length, points.offsets);
    const { count, offsets, members } = couples;
    let longest = 0;
    for (let c = 0; c < count; c++) longest = Math.max(longest, offsets[c + 1] - offsets[c]);
    if (this.addresses.length < points.count) this.addresses = new Int32Array(points.times.length);
    this.table = kernel.allocate(COUPLE * count);
    this.notes = kernel.allocate(NOTE * longest);
    const records = kernel.allocate(POINT * offsets[count]);

    yield* couples.inPieces(20, 20, (from, to) => {
      kernel.doubles.fill(0, (records + POINT * offsets[from]) / 8, (records + POINT * offsets[to]) / 8);
      for (let c = from; c < to; c++) {
        const couple = this.table + COUPLE * c;
        const first = records + POINT * offsets[c];
        kernel.integers[(couple + FIRST_POINT) >> 2] = first;
        kernel.integers[(couple + FIRST_POINT + 4) >> 2] = records + POINT * offsets[c + 1];
        for (let lane = 0; lane < 2; lane++) this.fillLane(members[2 * c + lane], couple, first, lane);
      }
    });
  }

  /** Turns the points' loads into chances, and clears the loads. */
  update(): Task {
    this.total = 0;
    return this.couples.inPieces(3, 8, (from, to) => {
      this.total += this.kernel.loops.solveCouples(this.table + COUPLE * from, to - from, this.notes);
    });
  }

  /** Copies the chances out of the kernel. */
  *finish(): Task {
    const { addresses, points } = this;
    const { doubles } = this.kernel;
    yield* inPieces(points.count, 3, (from, to) => {
      for (let i = Math.max(from, 1); i < to; i++) {
        points.setChances(i, doubles[(addresses[i] + LATE) >> 3], doubles[(addresses[i] + EARLY) >> 3]);
      }
    });
  }

  /**
   * A point's measures say how much of the time axis it stands for, as a start and as an end: the gap before it and the
   * gap after it, up to about one temperature. With these, a new point that has no load yet hardly changes the chances.
   * Padding has no measure, and so no chance.
   */
  private fillLane(member: number, couple: number, record: number, lane: number): void {
    const { doubles, floats } = this.kernel;
    const { vertices, offsets, times } = this.points;
    const temperature = member === NOBODY ? 1 : this.temperatures[vertices[member]];
    doubles[(couple >> 3) + lane] = Math.LOG2E / temperature;
    const [first, last] = member === NOBODY ? [0, 0] : [offsets[member], offsets[member + 1] - 1];
    for (let i = first, before = 1; i <= last; i++, record += POINT) {
      const gap = i < last ? times[i + 1] - times[i] : 0;
      const reach = gap / temperature;
      // About 1 − exp(−reach).
      const after = i < last ? 1.0001 - 1 / (1 + reach * (1 + reach * (0.5 + reach / 4))) : 1;
      this.addresses[i] = record + 8 * lane;
      if (i < last) doubles[((record + POINT + GAP) >> 3) + lane] = gap;
      floats[((record + MEASURES) >> 2) + lane] = before;
      floats[((record + MEASURES + 8) >> 2) + lane] = after;
      before = after;
    }
  }
}
