import { Random } from "@tc/model/internal";

/** Uniform random interactions, self-loops among them. */
export function randomRows({ vertices, rows, times, seed = 1 }) {
  const random = new Random(seed);
  return Array.from({ length: rows }, () => [
    `v${random.below(vertices)}`,
    `v${random.below(vertices)}`,
    random.below(times),
  ]);
}
