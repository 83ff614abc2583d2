/** A timeline that covers any rows: each vertex is active over all the rows that name it first. */
export function hullTimeline(rows) {
  const timeline = new Map();
  for (const [u, , time] of rows) {
    const times = [...(timeline.get(u)?.[0] ?? []), time].sort((a, b) => Number(a - b));
    timeline.set(u, [[times[0], times.at(-1)]]);
  }
  return timeline;
}

/** A few busy hubs and many quiet vertices. */
export function hubRows(vertices: number, interactions: number) {
  return Array.from({ length: interactions }, (_, i) => [
    `hub${i % 60}`,
    `v${i % vertices}`,
    1.7e9 + ((i * 7919) % 1000003) * 97,
  ]);
}

export const HOSTILE_NAMES = [
  "<script>alert(1)</script>",
  '"><img src=x>',
  "a&b &amp; ]]>",
  "</script><!--",
  "\u0000\u001b[31m\u202e\uffff\ud800",
  "__proto__",
  "$&$'",
  "",
  "漢".repeat(100_000),
];

export const hostileRows = HOSTILE_NAMES.map((name, i) => [name, HOSTILE_NAMES[(i + 1) % HOSTILE_NAMES.length], i]);
