import { withoutEntities } from "../names/markup.js";
import type { PostExport } from "./declaration.js";
import { derived, matches } from "./field.js";

const CHAT = "each author meets those whom the message mentions or answers";
/** The parts of a notice that the service wrote, such as that somebody has joined. */
const NOTICE = { mentions: [], mentionIds: [], partnerIds: [], parents: [] };

const SLACK: PostExport = {
  name: "a Slack export",
  noun: "message",
  network: CHAT,
  marks: { type: /^message$/, ts: /^\d{9,10}\.\d{6}$/, "user|bot_id|subtype": true },
  files: /(?:^|\/)\d{4}-\d\d-\d\d\.json$/,
  posts: "messages?",
  thread: ["slackdump_thread_replies"],
  time: "ts",
  authorId: ["user", "comment.user"],
  mentionIds: matches("text", /<@(\w+)[|>]/g),
  partnerIds: [
    "parent_user_id",
    "root.user",
    derived(["attachments.author_id", "attachments.is_share"], (ids, shares) =>
      ids.filter((_, i) => shares[i] === "true"),
    ),
  ],
  id: "ts",
  parents: "thread_ts",
  scope: "folder",
  text: "text",
  variant: {
    mark: matches("subtype", /^(channel_|group_|(?:un)?pinned_|bot_(?!message)|reminder_|message_)/g),
    ...NOTICE,
  },
  people: [["user", "user_profile.name"]],
  cast: { file: /(?:^|\/)(?:org_)?users\.json/, people: [["members?.id", "members?.name"]] },
  plain: (text, nameOf) =>
    withoutEntities(
      text.replace(/<([@#!]?)([^<>|]*)(?:\|([^<>]*))?>/g, (_, mark, id, label) =>
        mark === "@" ? `@${nameOf(id)}` : `${mark === "#" ? mark : ""}${label || id}`,
      ),
    ),
};

/** A mention has the bare number of what is `user123` as a sender. */
const userId = (path: string): ReturnType<typeof derived> => derived([path], ([id]) => id.replace(/^user/, ""));

const TELEGRAM: PostExport = {
  name: "a Telegram export",
  noun: "message",
  network: "each author meets those whom the message mentions, answers or forwards",
  marks: { type: /^(?:message|service)$/, id: true, date: true, "from_id|actor_id|text_entities": true },
  posts: "chats?.list?.messages?",
  time: "date_unixtime|date",
  author: "from",
  authorId: userId("from_id"),
  mentions: derived(["text.type", "text.text"], (types, texts) => texts.filter((_, i) => types[i] === "mention")),
  mentionIds: "text.user_id",
  partners: "forwarded_from",
  id: "id",
  // With a peer, the parent is in another chat.
  parents: derived(["reply_to_message_id", "reply_to_peer_id"], ([id], [peer]) => (peer === "" ? id : "")),
  scope: "list",
  text: derived(["text.text?"], (pieces) => pieces.join("")),
  people: [[userId("actor_id"), "actor"]],
  hints: [["text.user_id", "text.text"]],
};

const DISCORD: PostExport = {
  name: "a Discord export (DiscordChatExporter)",
  noun: "message",
  network: CHAT,
  marks: { isPinned: true, "author.name": true, timestamp: true },
  posts: "messages?",
  time: "timestamp",
  author: "author.name",
  authorId: "author.id",
  mentions: "mentions.name",
  id: "id",
  parents: "reference.messageId",
  text: "content",
  variant: { mark: matches("type", /^(Recipient|Call|Channel|GuildMember|ThreadCreated)/g), ...NOTICE },
};

/** The fields of this and the next are those that their readers make. */
export const MAIL: PostExport = {
  name: "mail (mbox)",
  noun: "mail",
  network: "each sender meets the addresses in To, Cc and Bcc",
  marks: {},
  time: "date",
  author: "from",
  partners: ["to", "cc", "bcc"],
  id: "message-id",
  parents: "in-reply-to",
  text: "subject",
  keepsSelfLoops: true,
};

export const GIT_LOG: PostExport = {
  name: "a git log",
  noun: "commit",
  network: "each author meets the files of the commit",
  marks: {},
  time: "date",
  author: "author",
  partners: "files",
  text: "subject",
  isLiteral: true,
  advice: "Write it with git log --name-only.",
};

export const CHATS: readonly PostExport[] = [SLACK, TELEGRAM, DISCORD];
