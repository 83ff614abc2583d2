import { compile } from "../compile-engine.mjs";
import { WasmInstance } from "../src/ascent/wasm-instance.js";
import * as settings from "../src/tuning.js";

const module = new WebAssembly.Module(await compile("test/kernel-entry.ts", settings, []));

/** The kernel in WebAssembly, behind the methods of the plain one. */
export class SimdKernel {
  instance = new WasmInstance(module);
  exports = this.instance.exports;

  get bound() {
    return this.exports.bound();
  }

  get residual() {
    return this.exports.residual();
  }

  load(chains, rows) {
    const { instance, exports } = this;
    const { offsets, temperatures, gaps, startMeasures, endMeasures, isSingle, price } = chains;
    this.arrays = [offsets, temperatures, gaps, startMeasures, endMeasures, rows.offsets, rows.firsts, rows.lasts];
    this.arrays.push(rows.misses, rows.rates, rows.weights, rows.momenta, rows.squares, rows.gains);
    const list = exports.allocate(
      temperatures.length,
      gaps.length,
      isSingle,
      price,
      rows.misses.length,
      rows.firsts.length,
    );
    this.addresses = [...instance.view(list, Int32Array)];
    for (const [i, array] of this.arrays.entries()) instance.view(this.addresses[i], array.constructor).set(array);
    exports.loadKernel();
  }

  step() {
    this.exports.step();
  }

  store(...arrays) {
    const addresses = arrays.map((array) => this.instance.copyIn(array));
    this.exports.storeAll(...addresses);
    for (const [i, array] of this.arrays.entries()) array.set(this.instance.view(this.addresses[i], array.constructor));
    for (const [i, array] of arrays.entries()) array.set(this.instance.view(addresses[i], Float32Array));
  }
}
