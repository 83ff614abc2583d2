// AssemblyScript.
import { type Chains, Kernel, type KernelRows } from "../src/engine/kernel";
import { SimdChains } from "./simd-chains";
import { SimdRows } from "./simd-rows";

/** The kernel with two chains or two rows in the lanes of each vector. */
export class SimdKernel extends Kernel {
  private readonly chains: SimdChains = new SimdChains();
  private readonly rows: SimdRows = new SimdRows();

  load(chains: Chains, rows: KernelRows): f64 {
    return this.chains.load(chains) + this.rows.load(rows, this.chains.addresses) + this.solve();
  }

  step(): f64 {
    return this.rows.step() + this.solve();
  }

  store(late: Float32Array, early: Float32Array): f64 {
    return this.rows.store() + this.chains.store(late, early);
  }

  private solve(): f64 {
    const work = this.chains.solve();
    this.bound = this.chains.total - this.rows.refunds;
    this.residual = this.rows.residual;
    return work;
  }
}
