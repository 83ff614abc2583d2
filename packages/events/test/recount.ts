import type { Row } from "@tc/testing";

type Timeline = Map<string, number[][]>;

export function distinct(rows: Row[]): Row[] {
  return [...new Map(rows.map((row) => [JSON.stringify([[row[0], row[1]].sort(), row[2]]), row])).values()];
}

export function isActive(timeline: Timeline, vertex: string, time: number): boolean {
  return (timeline.get(vertex) ?? []).some(([start, end]) => start <= time && time <= end);
}

/** The least cost of at most `limit` intervals that hold some pieces, by trying every way to group them. */
function leastCost(pieces: number[][], price: number, limit: number): number {
  const sorted = pieces.toSorted((a, b) => a[0] - b[0]);
  const from = (first: number, left: number): number => {
    if (first === sorted.length) return 0;
    if (left === 0) return Infinity;
    const choices = sorted
      .slice(first)
      .map(([, end], i) => price + end - sorted[first][0] + from(first + i + 1, left - 1));
    return Math.min(...choices);
  };
  return from(0, limit);
}

/** Every event's figures by their definitions, in no order. */
export function recount(rows: Row[], timeline: Timeline, price: number, limit: number) {
  return [...timeline].flatMap(([vertex, intervals]) =>
    intervals.map(([start, end]) => {
      const held = distinct(rows)
        .filter(([u, v, time]) => (u === vertex || v === vertex) && start <= time && time <= end)
        .map(([u, v, time]) => ({ other: u === vertex ? v : u, time }));
      const alone = held.filter(({ other, time }) => !isActive(timeline, other, time));
      const names = [...new Set(held.map(({ other }) => other))].filter((name) => name !== vertex).sort();
      let saving = 0 - (end - start + price);
      for (const name of names) {
        const own = timeline.get(name) ?? [];
        const more = alone.filter(({ other }) => other === name).map(({ time }) => [time, time]);
        saving += leastCost([...own, ...more], price, limit) - leastCost(own, price, limit);
      }
      const count = (name: string) => held.filter(({ other }) => other === name).length;
      return {
        ...{ vertex, start, end, span: end - start, interactions: held.length, alone: alone.length, saving },
        selfLoops: count(vertex),
        partnerCount: names.length,
        partners: names
          .map((name) => ({ vertex: name, interactions: count(name) }))
          .sort((a, b) => b.interactions - a.interactions)
          .slice(0, 5),
      };
    }),
  );
}
