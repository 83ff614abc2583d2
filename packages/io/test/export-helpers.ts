import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { lines, read } from "./helpers.js";

export const path = (name) => fileURLToPath(new URL(`fixtures/exports/${name}`, import.meta.url));
export const text = (name) => readFileSync(path(name), "utf8");
export const jsonLines = (records) => lines(records.length, (i) => JSON.stringify(records[i]));
export const pairsOf = async (source, options) =>
  (await read(source, options)).map((row) => row.replace(/\|[^|]*$/, ""));

export const WHEN = "Wed Mar 06 09:30:00 +0000 2024";
export const mentioning = (...names) => ({ user_mentions: names.map((name) => ({ screen_name: name })) });
export const tweet = (author, more = {}) => ({
  created_at: WHEN,
  id_str: "1",
  text: "hi",
  user: { screen_name: author },
  ...more,
});
export const slack = (user, ts, more = {}) => ({
  type: "message",
  user,
  ts: `170000000${ts}.000100`,
  text: "hi",
  ...more,
});
export const telegram = (id, from, more = {}) => ({
  id,
  type: "message",
  date: "2024-03-06T09:30:00",
  from,
  from_id: `user${from.length}`,
  text: "",
  ...more,
});
export const comment = (id, author, parent, body = "") => ({
  id,
  author,
  parent_id: parent,
  body,
  created_utc: "1700000000",
});
export const xUser = (name) => ({ user_results: { result: { legacy: { screen_name: name } } } });
export const bluesky = (name, record) => ({
  author: { did: `did:plc:${name}`, handle: `${name}.example` },
  record: { createdAt: "2024-03-06T09:30:00Z", text: "", ...record },
});
export const answering = (name) => ({ reply: { parent: { uri: `at://did:plc:${name}/app.bsky.feed.post/1` } } });
export const listing = (data) => ({ kind: "Listing", data: { children: [{ kind: "t1", data }] } });
export const MAIL = "From x Wed Mar  6 09:30:00 2024\n";
