import { expect, test } from "vitest";
import { startThread } from "../src/internal.js";

/** All that the listener hears until the worker fails. */
function hear(script, ...requests) {
  const heard = [];
  return new Promise((resolve) => {
    const thread = startThread(script, {
      onReply: (reply) => heard.push(reply),
      onFailure: (failure) => resolve([...heard, failure]),
    });
    for (const request of requests) thread.post(request);
  });
}

test("a worker answers in order, and its death is told from a failure to start", async () => {
  const script = "var embedded = { answer: (n, reply) => (n > 0 ? [n, -n].forEach(reply) : process.exit(3)) };";
  expect(await hear(script, 1, 2, 0)).toEqual([1, -1, 2, -2, { reason: "exit code 3", hadStarted: true }]);
  expect(await hear('throw new Error("broken");', 1)).toEqual([{ reason: "broken", hadStarted: false }]);
});

test("nothing is heard after a stop, though the worker has sent more", async () => {
  const heard = [];
  await new Promise((resolve) => {
    const thread = startThread(
      "var embedded = { answer(_, reply) { for (let n = 0; ; n++) if (n < 99) reply(n); } };",
      {
        onReply(reply) {
          heard.push(reply);
          thread.stop();
          setTimeout(resolve, 200);
        },
        onFailure: (failure) => heard.push(failure),
      },
    );
    thread.post("go");
  });
  expect(heard).toEqual([0]);
});
