import type { Task } from "../work.js";
import type { Chains, Kernel, KernelRows, Marginals } from "./kernel.js";
import { SimdChains } from "./simd-chains.js";
import { SimdRows } from "./simd-rows.js";
import { WasmMemory } from "./wasm-memory.js";

/** The kernel in WebAssembly, with two chains or two rows in the lanes of each vector. */
export class SimdKernel implements Kernel {
  private readonly memory = new WasmMemory();
  private readonly chains = new SimdChains(this.memory);
  private readonly rows = new SimdRows(this.memory);

  get bound(): number {
    return this.chains.total - this.rows.refunds;
  }

  get residual(): number {
    return this.rows.residual;
  }

  *load(chains: Chains, rows: KernelRows): Task {
    this.memory.clear();
    yield* this.chains.load(chains);
    yield* this.rows.load(rows, this.chains.addresses);
    yield* this.chains.solve();
  }

  *step(): Task {
    yield* this.rows.step();
    yield* this.chains.solve();
  }

  storeMultipliers(): Task {
    return this.rows.store();
  }

  storeMarginals(marginals: Marginals): Task {
    return this.chains.store(marginals);
  }
}
