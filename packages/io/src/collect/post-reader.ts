import { counted, formatCount, quote } from "@tc/model/internal";
import type { Words } from "@tc/stories/internal";
import type { Fields } from "../bytes/parse-json.js";
import { requireColumn } from "../columns/given-columns.js";
import type { PostExport, Roles } from "../exports/declaration.js";
import { atLeastOne, firstOf, type Getter, getterOf, pathsIn, type Texts, valuesAt } from "../exports/field.js";
import { postsIn } from "../exports/recognise.js";
import { extractNames } from "../names/extract-names.js";
import { LIMITS } from "../reading/limits.js";
import { wordsOf } from "../reading/options.js";
import type { Reading } from "../reading/reading.js";
import { TimeScanner } from "../time/time-scanner.js";
import type { Collector } from "./collector.js";
import { People, type Person, pairReader } from "./people.js";
import type { RecordCells } from "./record-keeper.js";

/** The first records of an export, and the names of their posts' fields. */
export interface PostSample<Row> {
  readonly records: readonly Row[];
  show(row: Row): Fields;
  namesOf(posts: readonly Fields[]): readonly string[];
}

/** A post in which somebody is not yet known. A number among the partners is that of a parent. */
interface Waiting {
  readonly author: Person;
  readonly partners: readonly (Person | number)[];
  readonly time: string;
  readonly record: number;
}

type LookUp = (text: string) => Person | number | undefined;
type Getters = Readonly<Record<keyof Roles, Getter>>;

const ROLES = [
  "time",
  "author",
  "authorId",
  "mentions",
  "mentionIds",
  "partners",
  "partnerIds",
  "id",
  "parents",
  "text",
] as const;
const [TEXT, WEIGHT] = [0, 1];

/** Runs the declaration of any export of posts, over all the files of a log. */
export class PostReader implements RecordCells {
  readonly people: People;
  /** The paths that it reads from a post. */
  readonly paths: string[];
  /** Counts the lists of posts, for an export in which each has ids of its own. */
  list = 0;
  private readonly usual: Getters;
  private readonly variant: Getters;
  private readonly variantMark: Getter;
  private readonly readPage: readonly ((record: unknown) => void)[];
  private readonly readPeople: readonly ((post: unknown) => void)[];
  /** Those of the options `text` and `weight`. */
  private readonly given: (Getter | undefined)[] = [];
  private readonly kinds: readonly string[];
  private readonly scanner = new TimeScanner();
  private words: Words | undefined;
  private waiting: Waiting[] = [];
  private notices = 0;
  /** The post at hand, and where its parts are. */
  private post: Fields = {};
  private get: Getters;

  constructor(
    readonly known: PostExport,
    private readonly reading: Reading,
    private readonly collector: Collector,
  ) {
    const { variant, people: pairs = [], hints = [], page } = known;
    const people = new People(known, reading, collector.names);
    const gettersOf = (roles: Roles): Getters =>
      Object.fromEntries(ROLES.map((role) => [role, getterOf(roles[role] ?? [])])) as Getters;
    this.people = people;
    this.get = this.usual = gettersOf(known);
    this.variant = gettersOf({ ...known, ...variant });
    this.variantMark = getterOf(variant?.mark ?? []);
    const wrote = (post: string, id: string): void => people.wrote(post, people.withId(id));
    this.readPage = page ? [pairReader(page.people, people.link), pairReader(page.authors, wrote)] : [];
    this.readPeople = [pairReader(pairs, people.link), pairReader(hints, people.hint)];
    this.kinds = wordsOf(reading.options.extract);
    const fields = [...ROLES.map((role) => known[role] ?? []), ...Object.values(variant ?? {}), ...pairs, ...hints];
    this.paths = [...pathsIn(fields), ...(known.posts ?? "").replaceAll("?", "").split(".", 1)];
  }

  /** Comes before the first record. */
  prime<Row>({ records, show, namesOf }: PostSample<Row>): void {
    const { reading, collector, known } = this;
    const { options, layout } = reading;
    const eachPost = <T>(make: () => T): T[] =>
      records.flatMap((row) =>
        postsIn(show(row), known).map((post) => {
          this.turnTo(post);
          return make();
        }),
      );
    layout.columns = [...namesOf(eachPost(() => this.post))];
    for (const [part, option] of (["text", "weight"] as const).entries()) {
      const entry = options[option];
      if (entry === undefined || (option === "text" && entry === "none")) continue;
      const path = layout.columns[requireColumn(option, entry, layout.columns, reading)];
      this.given[part] = getterOf(path);
      this.paths.push(path);
    }
    collector.prime(eachPost(() => this.first(this.get.time)));
    this.words = reading.Words && new reading.Words(eachPost(() => this.text(TEXT)));
    const text = options.text === "none" || known.text === undefined ? undefined : TEXT;
    const sample = this.given[WEIGHT] ? eachPost(() => ["", this.text(WEIGHT)]) : [];
    collector.keeper?.use({ text, weight: this.given[WEIGHT] && WEIGHT, weightName: options.weight }, sample);
    if (this.kinds.length === 0) return;
    layout.network = this.isInPairs
      ? `the ${this.kinds.join(" and ")} of each text meet in pairs, in lower case`
      : "each author meets those whom the text mentions, in lower case and with an @";
  }

  get record(): number {
    return this.reading.records;
  }

  text(part: number): string {
    const given = this.given[part];
    if (given !== undefined) return atLeastOne(given(this.post)).join(" ").trim();
    const text = this.first(this.get.text);
    return this.known.plain?.(text, this.people.nameOf) ?? text;
  }

  /** Whether people's ids are written as texts, which `JSON.parse` cannot round. Undefined if the record has none. */
  hasTextIds(record: Fields): boolean | undefined {
    const [path] = pathsIn(this.known.authorId ?? []);
    if (path === undefined) return true;
    const id = valuesAt(path, postsIn(record, this.known)[0])[0] ?? undefined;
    return id === undefined ? id : typeof id === "string";
  }

  /** Reads a post, or a page of them. */
  add(record: Fields, line: number): void {
    for (const read of this.readPage) read(record);
    const posts = postsIn(record, this.known);
    if (posts.length > 1) this.list++;
    for (const post of posts) this.addPost(post, line);
  }

  /** Comes after the last file. */
  finish(): void {
    const { people, reading, known } = this;
    for (const { author, partners, time, record } of this.waiting.splice(0)) {
      const others = partners.map((each) => (typeof each === "number" ? people.authorOf(each) : each));
      const found = others.flatMap((each) => (each && people.settle(each)) ?? []);
      this.meet(found.length === 0 ? undefined : people.settle(author), found, time, record, 0);
    }
    people.finish();
    const { rows, invalid, tooFewNames } = reading.counts;
    if (this.notices > 0) reading.note("notices", `${counted(this.notices, "record")} held no post, as notices do.`);
    if (tooFewNames > 0 && tooFewNames + invalid === rows && this.kinds.length === 0) {
      const cause = `this is ${known.name} in which no record names a second party, and an interaction needs two endpoints.`;
      const fix = "Pass --extract hashtags or --extract words for what the texts are about, or --columns.";
      throw reading.error(`${cause} ${known.advice ?? fix}`, { option: "extract" });
    }
  }

  private get isInPairs(): boolean {
    return this.kinds.some((kind) => kind !== "mentions");
  }

  private turnTo(post: Fields): void {
    this.post = post;
    this.get = this.first(this.variantMark) === "" ? this.usual : this.variant;
  }

  private addPost(post: Fields, line: number): void {
    const { reading, collector, people } = this;
    this.turnTo(post);
    const time = this.first(this.get.time);
    const name = this.first(this.get.author);
    const id = this.first(this.get.authorId);
    reading.records++;
    if (id !== "" && name !== "") people.link(id, name);
    for (const read of this.readPeople) read(post);
    if (time === "" && name === "" && this.first(this.get.text) === "") {
      this.notices++;
      return;
    }
    reading.counts.rows++;
    const author = people.called(name) ?? people.withId(id);
    const own = this.first(this.get.id);
    if (own !== "") people.wrote(this.scoped(own), author);
    const fault = collector.keeper?.keepWeight(this);
    collector.keeper?.keepText(this);
    if (fault !== undefined) collector.reject(fault, line);
    else if (this.isInPairs) this.addPairs(time, line);
    else if (author === undefined) reading.counts.tooFewNames++;
    else this.addPartners(author, time, line);
  }

  private addPartners(author: Person, time: string, line: number): void {
    const { get, post, known, kinds } = this;
    const partners: (Person | number)[] = [];
    const isListed = kinds.length === 0 || (known.mentions ?? known.mentionIds) !== undefined;
    gather(isListed ? get.mentions(post) : extractNames(this.text(TEXT), kinds), this.byName, partners);
    if (kinds.length === 0) gather(get.partners(post), this.byName, partners);
    gather(get.mentionIds(post), this.byId, partners);
    if (kinds.length === 0) {
      gather(get.partnerIds(post), this.byId, partners);
      gather(get.parents(post), this.byPost, partners);
    }
    if (partners.length === 0 || (author.named !== undefined && partners.every(isNamed))) {
      this.meet(author, partners as Person[], time, this.record, line);
    } else if (this.isTime(time, line))
      this.waiting.push({ author, partners: partners.slice(), time, record: this.record });
  }

  private readonly byName: LookUp = (name) => this.people.called(name);
  private readonly byId: LookUp = (id) => this.people.withId(id);
  private readonly byPost: LookUp = (id) => {
    const post = this.people.postWithId(this.scoped(id));
    return this.people.authorOf(post) ?? post;
  };

  /** A post that waits is checked at once, while its place is known. */
  private isTime(time: string, line: number): boolean {
    const { collector } = this;
    if (this.scanner.scanText(time, collector.times) || !("fault" in collector.times.read(time))) return true;
    collector.add({ targets: [], when: time, line, record: this.record });
    return false;
  }

  private meet(
    author: Person | undefined,
    partners: readonly Person[],
    time: string,
    record: number,
    line: number,
  ): void {
    const { people, known } = this;
    const self = author?.named;
    const targets: number[] = [];
    for (let i = 0; i < partners.length && self !== undefined; i++) {
      const partner = partners[i].named as Person;
      if (partner.lastRecord === record || (partner === self && !known.keepsSelfLoops)) continue;
      partner.lastRecord = record;
      people.vertexOf(self, line);
      targets.push(people.vertexOf(partner, line));
    }
    if (self === undefined || targets.length === 0) this.reading.counts.tooFewNames++;
    else if (this.scanner.scanText(time, this.collector.times)) {
      const { sink } = this.collector;
      sink.builder.record = record;
      for (const target of targets) sink.addScanned(self.vertex, target, this.scanner);
    } else this.collector.add({ sources: [self.vertex], targets, when: time, line, record });
  }

  private addPairs(time: string, line: number): void {
    const { collector, reading } = this;
    const text = this.text(TEXT);
    const found = [...extractNames(text, this.kinds), ...(this.words?.of(text) ?? [])];
    const names = new Set(found.map((name) => collector.names.resolve(name)));
    for (const word of wordsOf(reading.options.missing)) names.delete(word);
    if (names.size < 2) reading.counts.tooFewNames++;
    else if (names.size > LIMITS.rowNames) {
      collector.reject(`${quote(text)} has more than the limit of ${formatCount(LIMITS.rowNames)} names`, line);
    } else {
      const targets = Array.from(names, (name) => collector.names.number(name, line));
      collector.add({ targets, when: time, line, record: this.record });
    }
  }

  private scoped(id: string): string {
    const { scope } = this.known;
    if (scope === undefined) return id;
    const { member = "" } = this.reading.layout;
    return `${scope === "list" ? this.list : member.slice(0, member.lastIndexOf("/") + 1)} ${id}`;
  }

  private first(get: Getter): string {
    return firstOf(get(this.post));
  }
}

function gather(texts: Texts, lookUp: LookUp, partners: (Person | number)[]): void {
  if (texts.length === 0) return;
  for (const text of atLeastOne(texts)) {
    const partner = text === "" ? undefined : lookUp(text);
    if (partner !== undefined) partners.push(partner);
  }
}

function isNamed(partner: Person | number): boolean {
  return typeof partner !== "number" && partner.named !== undefined;
}
