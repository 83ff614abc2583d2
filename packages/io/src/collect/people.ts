import { counted, quote } from "@tc/model/internal";
import type { Pairs, PostExport } from "../exports/declaration.js";
import { atLeastOne, getterOf } from "../exports/field.js";
import { asMention, folded } from "../names/extract-names.js";
import { NameTable } from "../names/name-table.js";
import type { VertexNames } from "../names/vertex-names.js";
import { LIMITS } from "../reading/limits.js";
import { wordsOf } from "../reading/options.js";
import type { Reading } from "../reading/reading.js";

/** Somebody whom the log names, or so far only an id. */
export class Person {
  /** Whom it stands for: itself for a name, and undefined for an id that has no name yet. */
  named: Person | undefined;
  hint = "";
  vertex = -1;
  /** How many ids stand for it. */
  ids = 0;
  /** The last record in which it was a partner. */
  lastRecord = 0;

  constructor(readonly spelling: string) {}
}

/** Who is who in an export: one person for all the spellings of a name, for the ids that stand for it, and for a post's id. */
export class People {
  private readonly byName = new Map<string, Person>();
  private readonly byId = new Map<string, Person>();
  /** The author of each post that the log holds or refers to, by its number in `posts`. */
  private readonly authors: (Person | undefined)[] = [];
  private readonly posts = new NameTable(() => this.authors.push(undefined) - 1);
  private readonly nobody: ReadonlySet<string>;
  private readonly nameless: string[] = [];

  constructor(
    private readonly known: PostExport,
    private readonly reading: Reading,
    private readonly names: VertexNames,
  ) {
    this.nobody = new Set(["", ...(known.nobody ?? []), ...wordsOf(reading.options.missing)]);
  }

  called(spelling: string): Person | undefined {
    const seen = this.byName.get(spelling);
    if (seen !== undefined || this.nobody.has(spelling)) return seen;
    const { isLiteral } = this.known;
    const bare = isLiteral ? spelling : spelling.replace(/^@(?=.)/, "");
    const alias = this.names.resolve(bare);
    const name = alias !== bare || isLiteral ? alias : this.names.resolve(folded(bare));
    const key = isLiteral ? name : folded(name).normalize("NFC");
    const person = this.byName.get(key) ?? new Person(name === folded(bare) ? bare : name);
    person.named = person;
    this.reading.limitCount(this.byName.set(key, person).set(spelling, person).size, LIMITS.vertices, "names");
    return person;
  }

  withId(id: string): Person | undefined {
    const seen = this.byId.get(id);
    if (seen !== undefined || /^(?:|0|-1)$/.test(id)) return seen;
    // pandas writes the ids of a column with gaps as fractions.
    const person = id.endsWith(".0") ? this.withId(id.slice(0, -2)) : new Person(id);
    if (person !== undefined) this.reading.limitCount(this.byId.set(id, person).size, LIMITS.vertices, "ids");
    return person;
  }

  /** The first name that an id is given holds. */
  readonly link = (id: string, name: string): void => {
    const person = this.withId(id);
    if (person === undefined || person.named !== undefined) return;
    person.named = this.called(name);
    if (person.named === undefined || ++person.named.ids < 2) return;
    this.reading.note("namesakes", `Accounts that have one name, as several called ${quote(name)} do, are one vertex.`);
  };

  readonly hint = (id: string, name: string): void => {
    const person = this.withId(id);
    if (person !== undefined) person.hint ||= name;
  };

  readonly nameOf = (id: string): string => this.byId.get(id)?.named?.spelling ?? id;

  /** The number of the post with this id, whether or not the log holds it. */
  postWithId(id: string): number {
    return this.posts.numberOfText(id);
  }

  wrote(id: string, author: Person | undefined): void {
    if (author !== undefined) this.authors[this.postWithId(id)] = author;
  }

  authorOf(post: number): Person | undefined {
    return this.authors[post];
  }

  /** Once the log is read, an id that nothing has named is a name of its own. */
  settle(person: Person): Person | undefined {
    if (person.named === undefined && person.hint === "") this.nameless.push(person.spelling);
    person.named ??= this.called(person.hint || person.spelling);
    return person.named;
  }

  vertexOf(person: Person, line: number): number {
    if (person.vertex < 0) {
      const { spelling } = person;
      person.vertex = this.names.number(this.reading.options.extract ? asMention(spelling) : spelling, line);
    }
    return person.vertex;
  }

  finish(): void {
    const { length, 0: first } = this.nameless;
    if (length === 0) return;
    const fix = this.known.cast === undefined ? "" : " Pass the export's whole folder or archive, which may name them.";
    this.reading.note(
      "ids",
      `The log gives no name for ${counted(length, "id")}, such as ${quote(first)}, so the id is the name.${fix}`,
    );
  }
}

/** A function that hands over the pairs that a record holds, where both halves are there. */
export function pairReader(
  pairs: Pairs | undefined,
  take: (key: string, value: string) => void,
): (record: unknown) => void {
  const getters = (pairs ?? []).map(([keys, values]) => ({ getKeys: getterOf(keys), getValues: getterOf(values) }));
  return (record) => {
    for (const { getKeys, getValues } of getters) {
      const found = getKeys(record);
      if (found.length === 0) continue;
      const [keys, values] = [atLeastOne(found), atLeastOne(getValues(record))];
      for (let i = 0; i < keys.length && values.length === keys.length; i++)
        if (keys[i] && values[i]) take(keys[i], values[i]);
    }
  };
}
