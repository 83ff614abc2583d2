import { withoutEntities, withoutHtml } from "../names/markup.js";
import type { PostExport } from "./declaration.js";
import { type Derived, derived, matches } from "./field.js";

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

/** A person's address, or a post's, as `name@server`. Since Mastodon 4.5 the name may be a number. */
const accountAt = (link: string): string =>
  /^https?:\/\/([^/]+)\/(?:(?:ap\/)?users\/|@)([^/]+)/.exec(link)?.slice(1).reverse().join("@") ?? "";
const accounts = (path: string): Derived => derived([path], (links) => links.map(accountAt));
const OWNER = derived(["actor"], ([link]) => accountAt(link) || link);
const MENTIONED = derived(["object.tag.name", "object.tag.href"], (names, links) =>
  names.map((name, i) => (name.startsWith("@") ? accountAt(links[i] ?? "") || name : "")),
);
const ANSWERED = [accounts("object.inReplyTo"), accounts("object.quote")];
const BOOSTED = [accounts("object"), accounts("cc")];

const OUTBOX: PostExport = {
  name: "a Mastodon archive",
  noun: "post",
  network: "the owner meets those whom the post mentions, answers or boosts",
  marks: { type: /^(?:Create|Announce)$/, actor: /^http/, published: true, object: true },
  posts: "orderedItems?",
  time: "published",
  authorId: OWNER,
  mentionIds: MENTIONED,
  partnerIds: ANSWERED,
  text: "object.content",
  variant: { mark: matches("type", /^(Announce)$/g), partnerIds: BOOSTED },
  // A mention of somebody on the same server leaves the server out, and then the address must do.
  people: [[MENTIONED, derived(["object.tag.name"], (names) => names.map((name) => (/^@.+@/.test(name) ? name : "")))]],
  hints: [OWNER, MENTIONED, ...ANSWERED, ...BOOSTED].map((account) => [account, account]),
  cast: {
    file: /(?:^|\/)actor\.json$/,
    people: [
      [accounts("id"), derived(["preferredUsername", "id"], ([name], [id]) => accountAt(id).replace(/^[^@]*/, name))],
    ],
  },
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

const REDDITOR = /(?<=(?<![\w/])\/?u\/)[\w-]+/g;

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
  mentions: derived(["title", "body|selftext"], ([title], [body]) =>
    title.includes("u/") || body.includes("u/")
      ? (`${title} ${body}`.replaceAll("\\_", "_").match(REDDITOR) ?? [])
      : "",
  ),
  partners: "parent_author",
  // Comments and submissions are numbered apart. Most parents are comments, whose ids are kept as they are.
  id: derived(["id", "parent_id|link_id"], ([id], [parent]) => (parent === "" ? `t3_${id}` : id)),
  // For some months, Pushshift wrote a comment as a decimal number, and null for the submission.
  parents: derived(["parent_id|link_id"], ([parent]) =>
    parent.startsWith("t1_") ? parent.slice(3) : /^\d+$/.test(parent) ? Number(parent).toString(36) : parent,
  ),
  text: derived(["title", "body|selftext"], ([title], [body]) => (title && body ? `${title}\n${body}` : title || body)),
  plain: withoutEntities,
};

export const POSTS: readonly PostExport[] = [MASTODON, OUTBOX, BLUESKY, JETSTREAM, REDDIT];
