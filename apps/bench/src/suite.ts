import type { Network } from "./networks.js";

export interface Settings {
  folder?: string;
  networks: Network[];
  algorithms?: string[];
  /** In seconds. A suite that needs only one takes the first. */
  timeLimits?: number[];
  /** The values of K, for the suites that take several. */
  intervals?: number[];
  /** Scales generated instances. Targets that name a size are judged only at 1. */
  size: number;
  /** How many runs a median is taken of, where a suite takes one. */
  runs: number;
  seed: number;
  orTools: string;
}

/** The tables on one subject, and their targets. */
export interface Suite {
  name: string;
  title: string;
  needsNetworks: boolean;
  run(settings: Settings): Promise<void>;
}
