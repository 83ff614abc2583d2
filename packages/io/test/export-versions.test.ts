import { expect, test } from "vitest";
import {
  answering,
  bluesky,
  comment,
  jsonLines,
  listing,
  MAIL,
  mentioning,
  pairsOf,
  slack,
  telegram,
  text,
  tweet,
  WHEN,
  xUser,
} from "./export-helpers.js";
import { read, refusalOf, reportOf, zipOf } from "./helpers.js";

test.each([
  [
    "a stream with notices, a long tweet, and the retweet of a quote",
    jsonLines([
      { limit: { track: 4 } },
      tweet("ada", { entities: mentioning("bo"), extended_tweet: { entities: mentioning("BO", "cy", "Ada") } }),
      { delete: { status: { id_str: "7" } } },
      tweet("di", { retweeted_status: tweet("eli"), quoted_status: tweet("fay") }),
    ]),
    "ada|bo ada|cy di|eli",
  ],
  [
    "twarc-csv before 2023",
    `id,created_at,author_id,author.username,in_reply_to_user_id,entities.mentions,text
5,2022-01-01T10:00:00.000Z,1,ada,2.0,"[{""start"": 0, ""end"": 3, ""username"": ""cy"", ""id"": ""3""}]",hi
6,2022-01-01T11:00:00.000Z,2,bo,,,hi\n`,
    "ada|bo ada|cy",
  ],
  [
    "an older Twint between tabs",
    `created_at\tdate\ttime\ttimezone\tuser_id\tusername\ttweet\tmentions\treply_to
1581272065000\t2020-02-09\t19:14:25\tCET\t1\tada\thi\t['bo']\t[{'user_id': '1', 'username': 'Ada'}, {'user_id': '3', 'username': 'cy'}]\n`,
    "ada|bo ada|cy",
  ],
  [
    "Zeeschuimer before 2025, with tweets one level down",
    jsonLines([
      {
        data: {
          tweet: {
            core: xUser("ada"),
            legacy: { created_at: WHEN, full_text: "" },
            quoted_status_result: { result: { tweet: { core: xUser("bo") } } },
          },
        },
      },
    ]),
    "ada|bo",
  ],
  [
    "Mastodon's ids as long numbers, and a quote",
    ["ada", "bo", "cy"]
      .map(
        (acct, i) =>
          `{"created_at":"2024-03-06","account":{"id":10933198267760041${i},"acct":"${acct}"},"in_reply_to_account_id":109331982677600411,"quote":{"quoted_status":{"account":{"acct":"ada"}}}}`,
      )
      .join("\n"),
    "ada|bo ada|cy bo|cy",
  ],
  [
    "Bluesky's search, with a mention that only the text names, and a feed that is no person",
    JSON.stringify({
      posts: [
        bluesky("ada", { text: "see @bo.example.", facets: [{ features: [{ did: "did:plc:b" }] }] }),
        bluesky("cy", { embed: { record: { uri: "at://did:plc:ada/app.bsky.feed.generator/x" } } }),
      ],
    }),
    "ada.example|bo.example",
  ],
  [
    "a Reddit reply before its parent, and one to a submission",
    jsonLines([
      comment("b", "bo", "t1_a", "reddit.com/u/cy and u/di\\_x"),
      comment("a", "ada", "t3_a"),
      { id: "a", author: "eli", title: "hi", selftext: "", created_utc: 1600000000 },
    ]),
    "ada|bo ada|eli bo|di_x",
  ],
  [
    "all chats of a Telegram account, whose ids repeat",
    JSON.stringify({
      chats: {
        list: [
          { messages: [telegram(1, "Ada"), telegram(3, "Bo", { reply_to_message_id: 2 })] },
          { messages: [] },
          { messages: [telegram(1, "Cleo"), telegram(2, "Dagny", { reply_to_message_id: 1 })] },
        ],
      },
    }),
    "Cleo|Dagny",
  ],
  [
    "a Telegram account whose first chat begins with a message that has no fields",
    JSON.stringify({
      chats: {
        list: [
          {
            messages: [
              { id: 9, type: "unsupported" },
              telegram(1, "Ada"),
              telegram(2, "Bo", { reply_to_message_id: 1 }),
            ],
          },
          { messages: [telegram(1, "Cleo"), telegram(2, "Dagny", { reply_to_message_id: 1 })] },
        ],
      },
    }),
    "Ada|Bo Cleo|Dagny",
  ],
  [
    "one day of Slack",
    JSON.stringify([slack("U1", 1, { text: "<@U2|bo> <!here>" }), slack("U2", 2, { user_profile: { name: "bo" } })]),
    "U1|bo",
  ],
  [
    "a list's archive with no recipients, and bytes that are no UTF-8",
    Buffer.from(
      `${MAIL}From: ada at x.org (Ad\xe9)\nMessage-ID: <1>\n\nFrom here on \xff\n\n${MAIL}From: bo@x.org\nIn-Reply-To: <1>\n\n`,
      "latin1",
    ),
    "ada@x.org|bo@x.org",
  ],
  [
    "one mail",
    "Date: 6 Mar 2024 09:30 +0000\nFrom: A@x.org\nTo: Team: b@x.org;\nTo: c@x.org\n\nhi",
    "a@x.org|b@x.org a@x.org|c@x.org",
  ],
  [
    "git's own layout, with quoted and renamed files",
    `commit 0123abc (HEAD)\nAuthor: Ada <a@x.org>\nDate:   Wed Mar 6 09:30:00 2024 +0100\n\n    Date: no\n\n"caf\\303\\251"\nR100\told\t@new\nMakefile\nmakefile\n`,
    "@new|Ada Ada|Makefile Ada|café Ada|makefile",
  ],
  [
    "nfdump from 1.7.5",
    "firstSeen,duration,proto,srcAddr,srcPort,dstAddr,dstPort\n2024-03-06 09:30:00.000,9.000,6,::1,1,::2,80\n",
    "::1|::2",
  ],
  ["one flow above nfdump's summary", text("nfdump.csv").replace(/\n.*(?=\n2022)/g, ""), "192.0.2.10|192.0.2.40"],
  [
    "nfdump's summary below times that a spreadsheet made numbers",
    '"ts","te","sa","da"\n44726.1,44726.2,::1,::2\n"Summary"\nflows,bytes,packets,avg_bps\n1,52402,331,412\n',
    "::1|::2",
  ],
  [
    "a git log with its patches",
    "commit 0123abc\nAuthor: Ada <a@x.org>\nDate:   2024-03-06\n\n    hi\n\ndiff --git a/a b.c b/a b.c\nindex 1..2\n+x\n",
    "Ada|a b.c",
  ],
  [
    "Twint under a header in capitals",
    `DATE,TIME,TIMEZONE,User Id,USERNAME,TWEET,REPLY_TO\n2020-02-09,19:14:25,+0100,1,ada,hi,"[{'screen_name': 'bo', 'id': '2'}]"`,
    "ada|bo",
  ],
  [
    "the outbox of a Mastodon archive",
    JSON.stringify({
      orderedItems: [
        {
          type: "Create",
          object: {
            tag: [
              { name: "@bo", href: "https://b.example/@bo" },
              { name: "#x", href: "https://b.example/tags/x" },
            ],
          },
        },
        { type: "Announce", object: "https://c.example/users/cy/statuses/1" },
      ].map((item) => ({ ...item, actor: "https://a.example/users/ada", published: "2024-03-06T09:30:00Z" })),
    }),
    "ada@a.example|bo@b.example ada@a.example|cy@c.example",
  ],
  [
    "Jetstream, with a repost, a like, and a handle that comes later",
    jsonLines([
      ...[
        ["repost", "b"],
        ["like", "c"],
      ].map(([kind, to]) => ({
        did: "did:plc:a",
        time_us: 1,
        kind: "commit",
        commit: {
          collection: `app.bsky.feed.${kind}`,
          record: { createdAt: "2024-03-06T09:30:00Z", subject: { uri: `at://did:plc:${to}/app.bsky.feed.post/1` } },
        },
      })),
      { did: "did:plc:a", time_us: 2, kind: "identity", identity: { did: "did:plc:a", handle: "ada.example" } },
    ]),
    "ada.example|did:plc:b",
  ],
  ["a git log with blanks at its line ends", "Ada\t2024-03-06T09:30:00Z \r\ra.c \r", "Ada|a.c"],
  ["quoted cells that are empty", '"Actor1Name","Actor2Name","SQLDATE"\n"","B",20240306\n"A","B",20240306\n', "A|B"],
  [
    "Kibana's empty fields",
    '@timestamp,source.ip,destination.ip\n"Dec 3, 2021 @ 10:35:00.000",-,::1\n"Dec 3, 2021 @ 10:36:00.000",::2,::1\n',
    "::1|::2",
  ],
  [
    "tweets that were encoded twice",
    jsonLines([tweet("ada", { entities: mentioning("bo") }), tweet("cy")].map((each) => JSON.stringify(each))),
    "ada|bo",
  ],
  [
    "tweets under their ids, with MongoDB's dates",
    JSON.stringify({ 7: tweet("ada", { created_at: { $date: "2024-03-06T09:30:00Z" }, entities: mentioning("bo") }) }),
    "ada|bo",
  ],
  ["tweets that have no lists of entities", jsonLines([tweet("Bo"), tweet("ada", { text: "hi @bo" })]), "Bo|ada"],
  [
    "tweets whose first has no entities, and whose lists then hold",
    jsonLines([tweet("ada", { text: "@nobody" }), tweet("ada", { entities: mentioning("bo") })]),
    "ada|bo",
  ],
  [
    "a page of the second API with the fewest fields",
    JSON.stringify({
      data: [{ id: "1513545042097407616", author_id: "1", created_at: "2022-01-01T10:00:00.000Z", text: "@bo hi" }],
      includes: { users: ["ada", "cy"].map((username, i) => ({ id: `${i + 1}`, username })) },
    }),
    "ada|bo",
  ],
  [
    "the first Twint, with mentions between commas",
    'id,date,time,timezone,user_id,username,tweet,mentions\n1,2018-05-01,10:00:00,CEST,1,ada,hi,"bo,cy"\n',
    "ada|bo ada|cy",
  ],
  [
    "Zeeschuimer's quote of a tweet that is gone",
    JSON.stringify({
      data: {
        core: xUser("ada"),
        legacy: { created_at: WHEN, full_text: "", quoted_status_permalink: { expanded: "https://x.com/bo/status/1" } },
      },
    }),
    "ada|bo",
  ],
  [
    "a Reddit thread, whose replies lie inside each other",
    JSON.stringify([
      listing({ id: "s", author: "eli", selftext: "", created_utc: 1600000000 }),
      listing({
        ...comment("a", "ada", "t3_s"),
        replies: listing({ ...comment("b", "bo", "t1_a"), replies: listing(comment("c", "cy", "t1_b")) }),
      }),
    ]),
    "ada|bo ada|eli bo|cy",
  ],
  [
    "a Bluesky thread, with the posts above and below",
    JSON.stringify({
      thread: {
        post: bluesky("bo", answering("ada")),
        parent: { post: bluesky("ada") },
        replies: [{ post: bluesky("cy", answering("bo")), replies: [{ post: bluesky("di", answering("cy")) }] }],
      },
    }),
    "ada.example|bo.example bo.example|cy.example cy.example|di.example",
  ],
  [
    "nfdump's JSON, with both versions of IP",
    jsonLines(
      [4, 6].map((v) => ({ first: "2024-03-06T09:30:00", [`src${v}_addr`]: `s${v}`, [`dst${v}_addr`]: `d${v}` })),
    ),
    "d4|s4 d6|s6",
  ],
  [
    "Zeek with underscores",
    '{"ts":1712570563.2,"id_orig_h":"::1","id_orig_p":5,"id_resp_h":"::2","id_resp_p":80}',
    "::1|::2",
  ],
  [
    "Asterisk's custom layout",
    '"A <301>",301,310,in,SIP/1,SIP/2,Dial,x,2024-03-18 09:01:14,,2024-03-18 09:01:21,7,0,BUSY,DOCUMENTATION,,17.0,,1\n',
    "301|310",
  ],
  ["git's raw lines", "Ada\t1700000000\nb.c\n:100644 100644 ed614b9 70b37d1 M\ta.c\n", "Ada|a.c Ada|b.c"],
  ...[
    "Ada|2024-03-06 09:30:00 +0100",
    "Ada\tWed Mar 6 09:30:00 2024 +0100",
    "0123abc,Ada,2024-03-06T09:30:00Z",
    "0123abc\tAda\t2024-03-06\tMend a, b | c",
  ].map((line) => [`a git log with the line ${line}`, `${line}\n\na.c\n`, "Ada|a.c"]),
  ["a table of long ids that is no git log", "1234567,7654321,1700000000\n(1 row)\n", "1234567|7654321"],
  [
    "a list's archive that garbles its addresses",
    `${MAIL}From: ada @end|ng |rom x@org (Ada)\nMessage-ID: <1>\n\n${MAIL}From: bo @end|ng |rom x@org (Bo)\nIn-Reply-To: <1>\n\n`,
    "ada@x@org|bo@x@org",
  ],
  ...["From \n", "From - Sat Apr 12 2025 15:59:28\n", `${MAIL}>From - Sat Apr 12 2025 15:59:28\n`].map((envelope) => [
    `Thunderbird's mails below ${JSON.stringify(envelope)}`,
    ["b", "c"]
      .map((to) => `${envelope}From: a@x.org\nTo: ${to}@x.org\nDate: 6 Mar 2024 09:30 +0000\n\nhi\n\n`)
      .join(""),
    "a@x.org|b@x.org a@x.org|c@x.org",
  ]),
  ...Object.entries({ "09": "\t", "7c": "|" }).map(([code, delimiter]) => [
    `Zeek with the separator ${code}, and quotes that are no quoting`,
    `#separator \\x${code}\n#fields,ts,id.orig_h,id.resp_h,subject\n#types,time,addr,addr,string\n1,::1,::2,"Re\n2,::1,::3,15"\n`.replaceAll(
      ",",
      delimiter,
    ),
    "::1|::2 ::1|::3",
  ]),
  [
    "Kibana's lists of addresses",
    '@timestamp,source.ip,destination.ip\n"Dec 3, 2021 @ 10:35:00.000","::1, ::7",::2\n',
    "::1|::2 ::2|::7",
  ],
  [
    "twarc-csv with every cell in JSON",
    'author_id,author.username,created_at,entities.mentions\n"""1""","""ada""","""2022-01-01T10:01:00.000Z""","[""@bo""]"\n',
    "ada|bo",
  ],
  [
    "the mentions of a long tweet in the second API",
    JSON.stringify({
      ...{ author_id: "1", author: { username: "ada" }, created_at: "2023-08-01", entities: {} },
      note_tweet: { entities: { mentions: [{ username: "bo" }] } },
    }),
    "ada|bo",
  ],
  [
    "Twint's data frame",
    "created_at,date,timezone,tweet,user_id,username\n1612897260000.0,2021-02-09 20:01:00,+0100,hi @bo,1,ada\n",
    "ada|bo",
  ],
  [
    "slackdump's threads, a shared message, and an edit",
    JSON.stringify([
      slack("U1", 1, { slackdump_thread_replies: [slack("U2", 2, { parent_user_id: "U1" })] }),
      slack("U3", 3, { attachments: [{ author_id: "U4" }, { author_id: "U1", is_share: true }] }),
      slack("U4", 4, { subtype: "message_changed", text: "<@U1>" }),
    ]),
    "U1|U2 U1|U3",
  ],
  [
    "Reddit's parents as numbers or null, and a mention in a title",
    jsonLines([
      { id: "s", author: "eli", title: "ask u/di", selftext: "", created_utc: 1600000000 },
      { ...comment("c1", "ada", null), link_id: "t3_s" },
      comment("c2", "bo", Number.parseInt("c1", 36)),
    ]),
    "ada|bo ada|eli di|eli",
  ],
  [
    "messages that are no export",
    '{"messages":[{"from":"a","to":"b","time":1},{"from":"b","to":"c","time":2}]}',
    "a|b b|c",
  ],
])("reads %s", async (_, source, pairs) => {
  expect((await pairsOf(source)).join(" ")).toBe(pairs);
});

test.each([
  ["nfdump -o csv", "Date first seen   Duration Proto  Src IP Addr:Port  Dst IP Addr:Port\n"],
  ["GDELT's table of mentions", "116\t20240306090000\t20240306093000\t1\tsite.example\n"],
  ["GDELT's knowledge graph", "20240306093000-0\t20240306093000\t1\tsite.example\n"],
  ["another platform", '{"item_id":"1","timestamp_collected":1758015747372,"source_platform":"tiktok.com"}'],
])("a relative of a known export is refused with the words %s", async (words, source) => {
  expect((await refusalOf(source)).message).toContain(words);
});

test.each(["", "Mittwoch, 6. Mrz 2024", "Wed, 06 Mar 0102 09:30:00 +0100", "6 Mar 2024 09:34 MET DST"])(
  "a mail with the Date %j has the time of its delivery, and a note says so",
  async (date) => {
    const source = `${MAIL}From: a@x.org\nTo: b@x.org\nDate: ${date}\n\n`;
    expect(await read(source)).toEqual(["a@x.org|b@x.org|2024-03-06T09:30:00.000Z"]);
    expect((await reportOf(source)).notes.join()).toContain("delivery");
  },
);

test("ids that are written as numbers keep every digit, past the sample and beside short ones", async () => {
  const status = (id, acct, parent) =>
    `{"created_at":"2024-03-06","account":{"id":${id},"acct":"${acct}"},"in_reply_to_account_id":${parent}}\n`;
  const people = status("109331982677600411", "bo", null) + status("109331982677600412", "cy", null);
  const source = people + status(1, "ada", null).repeat(5000) + status(1, "ada", "109331982677600411");
  expect(await pairsOf(source)).toEqual(["ada|bo"]);
});

test("an export's files are known by their names: a channel called node is read, and no other file is opened", async () => {
  const day = (name, messages) => new File([JSON.stringify(messages)], `export/${name}/2024-01-22.json`);
  const script = Object.assign(new File([""], "export/assets/main.js"), { stream: () => expect.unreachable() });
  const files = [
    script,
    day("empty", []),
    day("node", [slack("U1", 1, { text: "<@U2>" })]),
    day("x", [slack("U3", 2)]),
  ];
  expect(await pairsOf(files)).toEqual(["U1|U2"]);
});

test("a table whose rows each look like a commit is no git log, and is told so at once", async () => {
  const source = "abcdef1,ada,2024-01-01,2024-01-01\n".repeat(60);
  expect((await reportOf(source, { columns: "1,2,3" })).export).toBeUndefined();
});

test("Twint's zone by name holds over the offset of the day of collection", async () => {
  const row = (created, zone) =>
    `created_at,date,time,timezone,user_id,username,tweet,mentions\n2021-02-09 20:00:00 ${created},2021-02-09,20:00:00,${zone},1,a,hi,['b']`;
  expect(await read(row("CET", "+0200"))).toEqual(["a|b|2021-02-09T19:00:00.000Z"]);
  expect(await read(row("CST", "+0800"))).toEqual(["a|b|2021-02-09T12:00:00.000Z"]);
  expect(await read(row("Eastern Standard Time", "-0400"))).toEqual(["a|b|2021-02-10T01:00:00.000Z"]);
  expect(await read(row("Central Europe Standard Time", "100"))).toEqual(["a|b|2021-02-09T19:00:00.000Z"]);
  expect(await read(row("+03", "+03"))).toEqual(["a|b|2021-02-09T17:00:00.000Z"]);
  expect(await read(row("WIB", "WIB"), { timeZone: "Asia/Jakarta" })).toEqual(["a|b|2021-02-09T13:00:00.000Z"]);
});

test("an old Twint's retweet is the retweeter's, at the time that its id holds", async () => {
  const header = "created_at,date,timezone,user_id,username,tweet,mentions,user_rt,retweet_id";
  const id = BigInt(Date.parse("2019-06-10T10:00:00Z") - Date.parse("2010-11-04T01:42:54.657Z")) << 22n;
  const source = `${header}\n1546336800000,2019-01-01,UTC,2,bo,hi,[],ada,${id}\n`;
  expect(await read(source)).toEqual(["ada|bo|2019-06-10T10:00:00.000Z"]);
});

test("a Mastodon archive whose addresses are numbers has its people by name, with quotes and boosts", async () => {
  const [actor, bo] = ["https://a.example/ap/users/1", "https://social.b.example/ap/users/2"];
  const orderedItems = [
    { type: "Create", object: { inReplyTo: `${bo}/statuses/5`, tag: [{ name: "@bo@b.example", href: bo }] } },
    { type: "Create", object: { quote: "https://c.example/users/cy/statuses/1" } },
    {
      type: "Announce",
      object: "https://d.example/objects/x",
      cc: ["https://d.example/users/di", `${actor}/followers`],
    },
  ].map((item) => ({ ...item, actor, published: "2024-03-06T09:30:00Z" }));
  const files = { "outbox.json": { orderedItems }, "actor.json": { id: actor, preferredUsername: "ada" } };
  const zip = await zipOf(
    Object.fromEntries(Object.entries(files).map(([name, value]) => [name, JSON.stringify(value)])),
  );
  expect(await pairsOf(zip)).toEqual(["bo@b.example", "cy@c.example", "di@d.example"].map((v) => `ada@a.example|${v}`));
});

test("Asterisk's first call is no header, though its caller is a word", async () => {
  const source = text("asterisk-Master.csv").replace('"301","310"', '"anonymous","s"');
  expect(await reportOf(source)).toMatchObject({ headerLine: undefined, rows: 14 });
});

test("a note says that two accounts of one name are one vertex", async () => {
  const source = jsonLines([telegram(1, "Alex", { from_id: "user9" }), telegram(2, "Alex", { forwarded_from: "Bo" })]);
  expect((await reportOf(source)).notes.join()).toContain('several called "Alex"');
});

test("a Twitter archive's tweets alone have no author, and its further parts follow the first", async () => {
  const [tweets, account] = ["tweets", "account"].map((name) => text(`twitter-archive/data/${name}.js`));
  expect((await refusalOf(tweets)).message).toContain("account.js");
  const files = {
    "data/tweets-part1.js": tweets,
    "data/deleted-tweets.js": tweets,
    "data/tweets.js": tweets,
    "data/account.js": account,
  };
  expect(await reportOf(await zipOf(files))).toMatchObject({
    files: ["data/tweets.js", "data/tweets-part1.js"],
    rows: 24,
  });
});

test("the Twitter archives of two owners are read one at a time, each under its own name", async () => {
  const [tweets, account] = ["tweets", "account"].map((name) => text(`twitter-archive/data/${name}.js`));
  const zip = await zipOf({
    ...{ "a/tweets.js": tweets, "a/account.js": account },
    ...{ "z/tweets.js": tweets, "z/account.js": account.replace(/("username" ?: ?)"\w+"/, '$1"zed"') },
  });
  expect((await refusalOf(zip)).option).toBe("member");
  for (const each of await pairsOf(zip, { member: "z" })) expect(each).toContain("zed");
});
