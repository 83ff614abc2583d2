import { extractNames } from "../names/extract-names.js";
import { withoutEntities } from "../names/markup.js";
import { offsetOf } from "../time/calendar.js";
import { parseDate } from "../time/parse-date.js";
import type { PostExport } from "./declaration.js";
import { type Derived, derived, matches } from "./field.js";

const TWEETS = {
  noun: "tweet",
  network: "each author meets those whom the tweet mentions, answers, retweets or quotes",
  plain: withoutEntities,
};
const STATUS_LINK = /^https?:\/\/(?:\w+\.)?(?:twitter|x)\.com\/(?!i\/)(\w+)\/status/g;
/** For tweets that were saved without their lists of entities. */
const MENTIONS_IN_TEXT = derived(["full_text|text|tweet"], ([text]) => extractNames(text, ["mentions"]));
/** Above its last 22 bits, a tweet's id counts the milliseconds since this one. */
const FIRST_ID_TIME = 1_288_834_974_657;
/** In seconds. */
const SUMMER_TIME = 3600;

const V1: PostExport = {
  ...TWEETS,
  name: "Twitter API v1.1",
  marks: { "user.screen_name": true, created_at: true, entities: true },
  posts: "statuses?",
  // MongoDB wraps a date.
  time: "created_at.$date?",
  author: "user.screen_name",
  mentions: ["entities.user_mentions.screen_name", "extended_tweet.entities.user_mentions.screen_name"],
  partners: ["in_reply_to_screen_name", quoted("quoted_status.user.screen_name", "quoted_status_permalink.expanded")],
  text: ["extended_tweet.full_text", "full_text|text"],
  // The retweet of a quote carries the quoted tweet too.
  variant: { mark: "retweeted_status.user.screen_name", partners: "retweeted_status.user.screen_name" },
};

const V2: PostExport = {
  ...TWEETS,
  name: "Twitter API v2 (twarc2, twarc-csv)",
  marks: { author_id: true, created_at: true, entities: true },
  posts: "data?",
  time: "created_at",
  author: "author.username",
  authorId: "author_id",
  mentions: ["entities.mentions.username?", "note_tweet.entities.mentions.username"],
  partnerIds: ["in_reply_to_user_id", "retweeted_user_id", "quoted_user_id", "referenced_tweets.author_id"],
  id: "id",
  parents: ["referenced_tweets.id", "referenced_tweets.retweeted.id", "referenced_tweets.quoted.id"],
  text: "note_tweet?.text",
  people: [
    ["entities.mentions.id", "entities.mentions.username"],
    ["referenced_tweets.author_id", "referenced_tweets.author.username"],
    ["in_reply_to_user_id", "in_reply_to_username|in_reply_to_user.username?"],
    ["retweeted_user_id", "retweeted_username"],
    ["quoted_user_id", "quoted_username"],
  ],
  page: {
    people: [["includes.users.id", "includes.users.username"]],
    authors: [["includes.tweets.id", "includes.tweets.author_id"]],
  },
};

const TWINT: PostExport = {
  ...TWEETS,
  name: "Twint",
  marks: { tweet: true, username: true, user_id: true, date: true, timezone: true, mentions: true },
  time: derived(["created_at", "date", "time", "timezone"], twintTime),
  author: "username",
  // At first they were one text, between commas.
  mentions: derived(["mentions.screen_name?"], (names) => names.flatMap((name) => name.split(","))),
  partners: ["reply_to.screen_name|username", matches("quote_url", STATUS_LINK)],
  text: "tweet",
  // Until 2020 a retweet was the original's row, with the retweeter's name beside it.
  variant: {
    mark: matches("user_rt", /^(\w+)$/g),
    time: derived(["retweet_id", "created_at", "date", "time", "timezone"], ([id], ...original) =>
      /^\d{15,19}$/.test(id)
        ? new Date(Number(BigInt(id) >> 22n) + FIRST_ID_TIME).toISOString()
        : twintTime(...original),
    ),
    author: "user_rt",
    partners: "username",
  },
};

const HANDLE = "core.user_results.result.core|legacy.screen_name";
const RETWEETED = `legacy.retweeted_status_result.result.tweet?.${HANDLE}`;
const NOTE = "note_tweet.note_tweet_results.result";

const ZEESCHUIMER: PostExport = {
  ...TWEETS,
  name: "Zeeschuimer's capture of X",
  marks: { "legacy.created_at": true, "legacy.full_text": true },
  posts: "data?.tweet?",
  time: "legacy.created_at",
  author: [HANDLE, "user.screen_name"],
  authorId: "legacy.user_id_str",
  mentions: ["legacy.entities.user_mentions.screen_name", `${NOTE}.entity_set.user_mentions.screen_name`],
  partners: [
    "legacy.in_reply_to_screen_name",
    quoted(`quoted_status_result.result.tweet?.${HANDLE}`, "legacy.quoted_status_permalink.expanded"),
  ],
  text: [`${NOTE}.text`, "legacy.full_text"],
  variant: { mark: RETWEETED, partners: RETWEETED },
};

const OWNER = derived([], () => "the archive's owner");

const ARCHIVE: PostExport = {
  ...TWEETS,
  name: "a Twitter archive",
  marks: { full_text: true, id_str: true, created_at: true, "retweeted|favorited|entities": true },
  files: /(?:^|\/)tweets?(?:-part\d+)?\.js/,
  posts: "tweet?",
  time: "created_at",
  authorId: OWNER,
  mentions: "entities.user_mentions.screen_name",
  partners: ["in_reply_to_screen_name", matches("entities.urls.expanded_url", STATUS_LINK)],
  text: "full_text",
  variant: { mark: matches("full_text", /^RT @(\w+):/g), partners: matches("full_text", /^RT @(\w+):/g) },
  cast: { file: /(?:^|\/)account\.js/, people: [[OWNER, "account?.username"]], needed: "account.js" },
};

const BARE = { mentions: MENTIONS_IN_TEXT };
const V2_FIELDS =
  "public_metrics|referenced_tweets|edit_history_tweet_ids|reply_settings|possibly_sensitive|__twarc|in_reply_to_user_id";

export const TWITTER: readonly PostExport[] = [
  V1,
  V2,
  TWINT,
  ZEESCHUIMER,
  { ...V1, ...BARE, marks: { "user.screen_name": true, created_at: true, "id_str|retweet_count": true } },
  { ...V2, ...BARE, marks: { author_id: true, created_at: true, [V2_FIELDS]: true } },
  { ...V2, ...BARE, marks: { author_id: /^\d+$/, created_at: true, id: /^\d{15,}$/, text: true }, posts: "data" },
  { ...TWINT, ...BARE, marks: { tweet: true, username: true, user_id: true, date: true, timezone: true } },
  ARCHIVE,
];

/** The author of a quoted tweet. Where that is gone, its link still names them. */
function quoted(name: string, link: string): Derived {
  return derived([name, link], ([handle], [url]) =>
    handle || !url ? handle : Array.from(url.matchAll(STATUS_LINK), (match) => match[1]),
  );
}

/** `timezone` is the offset on the day of collection, so a zone's name in `created_at` is better, if it agrees. */
function twintTime(...[[created], [date], [time], [zone]]: (readonly string[])[]): string {
  if (/^\d{12,13}(?:\.0)?$/.test(created)) return new Date(Number(created)).toISOString();
  const local = `${date} ${time}`.trim();
  const offsetNamed = (name: string): number => parseDate(`2000-01-01 00:00 ${name}`)?.clock?.offset ?? Number.NaN;
  // A spreadsheet makes 100 of +0100.
  const [, sign, hours, minutes = "0"] = /^([+-]?)(\d\d??):?(\d\d)?$/.exec(zone) ?? [];
  // Windows spells a zone out, and only North America's are their initials.
  const name = created
    .replace(/^\S+ \S+ ?/, "")
    .replace(/^([ECMP])(?:astern|entral|ountain|acific) ([SD])\w+ Time$/, "$1$2T");
  // A zone that is unknown leaves the time to the option.
  if (hours === undefined) return Number.isNaN(offsetNamed(zone || name)) ? local : `${local} ${zone || name}`;
  const isNamed = Math.abs(offsetNamed(name) - offsetOf(sign, hours, minutes)) === SUMMER_TIME;
  return isNamed ? `${local} ${name}` : `${local}${sign || "+"}${hours.padStart(2, "0")}:${minutes.padStart(2, "0")}`;
}
