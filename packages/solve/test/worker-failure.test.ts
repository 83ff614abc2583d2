import { checkCover, randomRows } from "@tc/testing";
import { expect, test, vi } from "vitest";
import { solve } from "../src/index.js";

const workers = vi.hoisted(() => ({ repliesBeforeDeath: 0 }));

// Stands in for a worker that answers some rounds, and then dies.
vi.mock("@tc/threads/internal", async (original) => {
  const { answer: handle } = await import("../src/threads/worker.js");
  const startThread = (_, { onReply, onFailure }) => {
    let replies = 0;
    const answer = (round) =>
      replies++ < workers.repliesBeforeDeath
        ? handle(round, onReply)
        : onFailure({ reason: "out of memory", hadStarted: replies > 1 });
    return { post: (round) => setImmediate(answer, round), stop: () => {} };
  };
  return { ...(await original()), cores: 2, startThread };
});

const rows = randomRows({ vertices: 300, rows: 7000, times: 5000 });

test("a worker that dies is reported, and the best result survives", async () => {
  workers.repliesBeforeDeath = 2;
  const spans = [];
  // Without a time limit, rounds go in lockstep, so the worker dies at the same point in every run.
  const result = await solve(rows, { effort: 0.5, onProgress: ({ span }) => spans.push(span) });
  expect(result.notes.join(" ")).toMatch(/worker for the bound died \(out of memory\)/);
  expect(checkCover(rows, result.timeline)).toBe(Math.min(...spans));
  expect(result.span).toBeLessThan(spans[0]);
}, 60_000);

test("where workers cannot start, the work moves to the calling thread", async () => {
  workers.repliesBeforeDeath = 0;
  const result = await solve(rows, { gap: 0.5 });
  expect(result.notes.join(" ")).toMatch(/did not start.*--allow-worker/);
  expect(result.stopReason).toBe("gap");
  expect(checkCover(rows, result.timeline)).toBe(result.span);
}, 60_000);
