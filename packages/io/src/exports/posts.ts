import { withoutEntities, withoutHtml } from "../names/markup.js";
import type { PostExport } from "./declaration.js";
import { derived, matches } from "./field.js";

const MASTODON: PostExport = {
  name: "Mastodon statuses",
  noun: "post",
  network: "each author meets those whom the post mentions, answers, boosts or quotes",
  marks: { "account.acct": true, created_at: true },
  posts: "statuses|data?",
  time: "created_at",
  author: "account.acct",
  authorId: "account.id",
  mentions: "mentions.acct",
  partners: "quote.quoted_status?.account.acct",
  partnerIds: "in_reply_to_account_id",
  text: "content",
  variant: {
    mark: "reblog.account.acct",
    mentions: [],
    partners: "reblog.account.acct",
    partnerIds: [],
    text: "reblog.content",
  },
  people: [
    ["mentions.id", "mentions.acct"],
    ["reblog.account.id", "reblog.account.acct"],
    ["reblog.mentions.id", "reblog.mentions.acct"],
  ],
  plain: withoutHtml,
};

/** A person's address, or a post's, as `name@server`. */
const accountsIn = (links: readonly string[]): string[] =>
  links.flatMap((link) => /^https?:\/\/([^/]+)\/(?:users\/|@)([^/]+)/.exec(link)?.slice(1).reverse().join("@") ?? []);

const OUTBOX: PostExport = {
  name: "a Mastodon archive",
  noun: "post",
  network: "the owner meets those whom the post mentions, answers or boosts",
  marks: { type: /^(?:Create|Announce)$/, actor: /^http/, published: true, object: true },
  posts: "orderedItems?",
  time: "published",
  author: derived(["actor"], (links) => accountsIn(links)[0] ?? links),
  // A mention of somebody on the same server leaves the server out.
  mentions: derived(["object.tag.name", "object.tag.href"], (names, links) =>
    names.flatMap((name, i) => (/^@.+@/.test(name) ? name : name.startsWith("@") ? accountsIn([links[i]]) : [])),
  ),
  partners: derived(["object.inReplyTo?"], accountsIn),
  text: "object.content",
  plain: withoutHtml,
};

const RECORD = "post?.record";
const FACETS = `${RECORD}.facets`;
/** The address of a post begins with its author's id. */
const POST_URI = /^at:\/\/([^/]+)\/app\.bsky\.feed\.post\//g;

const BLUESKY: PostExport = {
  name: "a Bluesky feed",
  noun: "post",
  network: "each author meets those whom the post mentions, answers, reposts or quotes",
  marks: { "post?.author.did": true, [`${RECORD}.createdAt|created_at`]: true },
  nobody: ["handle.invalid"],
  posts: "data?.feed|posts|thread?",
  thread: ["replies", "parent"],
  time: `${RECORD}.createdAt|created_at`,
  author: "post?.author.handle",
  authorId: "post?.author.did",
  mentionIds: `${FACETS}.features.did`,
  partnerIds: [
    matches(`${RECORD}.reply.parent.uri`, POST_URI),
    matches(`${RECORD}.embed.record.record?.uri`, POST_URI),
  ],
  text: `${RECORD}.text`,
  variant: {
    mark: "reason.by.did",
    time: "reason.indexedAt|indexed_at",
    author: "reason.by.handle",
    authorId: "reason.by.did",
    mentionIds: [],
    partnerIds: "post.author.did",
  },
  people: ["post.author", "post?.embed.record.record?.author", "reply.parent.author", "reply.root.author"].map((at) => [
    `${at}.did`,
    `${at}.handle`,
  ]),
  hints: [
    [
      `${FACETS}.features.did`,
      derived([`${RECORD}.text`, `${FACETS}.features.did`], ([text], dids) => {
        // The text spells each mention as the handle of its day.
        const handles = dids.some(Boolean) ? (text.match(/(?<!\w)@[a-z\d-]+(?:\.[a-z\d-]+)+/gi) ?? []) : [];
        return handles.length === dids.filter(Boolean).length ? dids.map((did) => did && (handles.shift() ?? "")) : [];
      }),
    ],
  ],
};

const JETSTREAM: PostExport = {
  name: "Bluesky's Jetstream",
  noun: "post",
  network: BLUESKY.network,
  marks: { did: /^did:/, time_us: true, kind: true },
  time: "commit.record.createdAt",
  authorId: "did",
  mentionIds: "commit.record.facets.features.did",
  partnerIds: ["reply.parent", "embed.record.record?", "subject"].map((at) =>
    matches(`commit.record.${at}.uri`, POST_URI),
  ),
  text: "commit.record.text",
  variant: { mark: matches("commit.collection", /\.(like)$/g), partnerIds: [] },
  people: [["identity.did", "identity.handle"]],
};

const REDDIT: PostExport = {
  name: "Reddit comments or submissions",
  noun: "post",
  network: "each author meets those whom the post answers, or mentions as u/name",
  marks: { created_utc: true, author: true, id: true, "parent_id|selftext": true },
  nobody: ["[deleted]", "[removed]"],
  posts: "data?.children?.data?",
  thread: ["replies.data.children.data"],
  time: "created_utc",
  author: "author",
  mentions: derived(["body|selftext"], ([text]) =>
    text.includes("u/") ? (text.replaceAll("\\_", "_").match(/(?<=(?<![\w/])\/?u\/)[\w-]+/g) ?? []) : [],
  ),
  partners: "parent_author",
  // Comments and submissions are numbered apart. Most parents are comments, whose ids are kept as they are.
  id: derived(["id", "parent_id"], ([id], [parent]) => (parent === "" ? `t3_${id}` : id)),
  parents: derived(["parent_id"], ([parent]) => (parent.startsWith("t1_") ? parent.slice(3) : parent)),
  text: derived(["title", "body|selftext"], ([title], [body]) => (title && body ? `${title}\n${body}` : title || body)),
  plain: withoutEntities,
};

export const POSTS: readonly PostExport[] = [MASTODON, OUTBOX, BLUESKY, JETSTREAM, REDDIT];
