// Which roster rows a submission belongs to. A mark given to the wrong person is worse than none, so a doubt is
// never settled by guessing.
import type { StudentEntry } from "../intake/submission.ts";
import { byFolderColumn, byGroup, generalRules, type Rule } from "./match-rules.ts";
import type { Person, Roster } from "./roster.ts";
import { cellText, findColumns } from "./sheet.ts";

export interface Matching {
  matched: Map<StudentEntry, Person[]>;
  /** Rows that fit a submission which fits other rows too, or that fit several submissions. */
  doubtful: Set<Person>;
  /** Unmatched submissions that fit a row which another submission has. */
  second: Set<StudentEntry>;
  /** Matched by the roster's own identifier, which is also another row's nickname. */
  overNickname: Set<StudentEntry>;
}

function indexBy<Item>(items: Item[], keysOf: (item: Item) => unknown[]): Map<unknown, Item[]> {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      const group = groups.get(key);
      if (key && !group) groups.set(key, [item]);
      else if (group && group.at(-1) !== item) group.push(item);
    }
  }
  return groups;
}

class Matcher {
  readonly owners = new Map<Person, StudentEntry>();
  readonly doubtful = new Set<Person>();
  readonly second = new Set<StudentEntry>();
  readonly overNickname = new Set<StudentEntry>();
  /** Pairs with some reason to belong together, but not enough. */
  readonly possible: [StudentEntry, Person][] = [];
  private readonly settled = new Set<StudentEntry>();
  private readonly nicknameColumns: readonly number[];

  constructor(private readonly roster: Roster) {
    this.nicknameColumns = findColumns(roster.sheet, /\bgit ?(hub|lab)/);
  }

  isFree(person: Person): boolean {
    return !this.owners.has(person) && !this.doubtful.has(person);
  }

  unsettled(entries: StudentEntry[]): StudentEntry[] {
    return entries.filter((entry) => !this.settled.has(entry));
  }

  /** Each rule sees only what those before it left unsettled. */
  apply(rules: Rule[], entries: StudentEntry[]): void {
    for (const rule of rules) {
      const waiting = this.unsettled(entries);
      if (waiting.length === 0) return;
      // A roster may be far longer than the class, so only the keys that someone asks for are indexed.
      const asked = new Set(waiting.flatMap((entry) => rule.ofEntry(entry)));
      const people = indexBy(this.roster.people, (person) => rule.ofPerson(person).filter((key) => asked.has(key)));
      const claims = waiting
        .map((entry) => ({ entry, rows: this.claimed(rule, entry, people) }))
        .filter(({ rows }) => rows.length > 0);
      const claimants = indexBy(claims, ({ rows }) => rows);
      for (const { entry, rows } of claims) {
        const sure = (rule.shared || rows.length === 1) && rows.every((row) => claimants.get(row)?.length === 1);
        for (const row of rows) sure ? this.owners.set(row, entry) : this.doubtful.add(row);
        this.settled.add(entry);
      }
    }
  }

  private claimed(rule: Rule, entry: StudentEntry, people: Map<unknown, Person[]>): Person[] {
    const found = [...new Set(rule.ofEntry(entry).flatMap((key) => people.get(key) ?? []))];
    const fitting = found.filter((row) => !rule.doubts?.(entry, row));
    const rivals = fitting.flatMap((row) => this.owners.get(row) ?? []);
    if (rivals.length > 0) this.second.add(entry);
    // One download has each student once. Work that came another way may be a second try, and not a namesake's.
    const mayBeSecond = !rule.shared && rivals.some(({ platform }) => platform !== entry.platform);
    if (mayBeSecond) this.settled.add(entry);
    const free = mayBeSecond ? [] : fitting.filter((row) => this.isFree(row));
    const rows = rule.shared ? free : this.ownBeforeNickname(rule, entry, free);
    const taken = new Set(rows);
    for (const row of found) if (!taken.has(row)) this.possible.push([entry, row]);
    return rows;
  }

  /** A clone stays in doubt, since GitHub names it by the nickname. */
  private ownBeforeNickname(rule: Rule, entry: StudentEntry, rows: Person[]): Person[] {
    if (rows.length < 2 || entry.username !== undefined) return rows;
    const keys = rule.ofEntry(entry);
    const own = rows.filter((row) =>
      rule.ofPerson(this.withoutNicknames(row)).some((key) => key && keys.includes(key)),
    );
    if (own.length !== 1) return rows;
    this.overNickname.add(entry);
    return own;
  }

  private withoutNicknames(person: Person): Person {
    const { row } = person;
    const isOnlyNickname = (identifier: string): boolean => {
      const columns = [...row.cells.keys()].filter((column) => cellText(row, column) === identifier);
      return columns.length > 0 && columns.every((column) => this.nicknameColumns.includes(column));
    };
    return { ...person, identifiers: person.identifiers.filter((identifier) => !isOnlyNickname(identifier)) };
  }
}

/** Each member of a team is matched as if they had sent the work alone. */
function signatories(entry: StudentEntry): StudentEntry[] {
  const { id, platform, read, members = [] } = entry;
  if (members.length === 0) return [entry];
  return members.map(({ name = "", ...member }) => ({ ...member, id, name, platform, platformId: id, read }));
}

/** The rows whose group bears the team's name, unless its known members are in other groups. */
function isOwnGroup(team: StudentEntry, members: Person[]): boolean {
  return members.length === 0 || members.some((member) => byGroup.ofPerson(member)[0] === byGroup.ofEntry(team)[0]);
}

export function followsOwnRules(entry: StudentEntry, roster: Roster): boolean {
  return roster.matchRules !== undefined && entry.platform === roster.platform;
}

export function matchRoster(entries: StudentEntry[], roster: Roster): Matching {
  const matcher = new Matcher(roster);
  matcher.apply([byFolderColumn(roster)], entries);
  matcher.apply(
    roster.matchRules ?? [],
    entries.filter((entry) => followsOwnRules(entry, roster)),
  );
  const others = matcher.unsettled(entries).filter((entry) => !followsOwnRules(entry, roster));
  const signed = new Map(others.flatMap((entry) => signatories(entry).map((each) => [each, entry] as const)));
  matcher.apply(generalRules([...signed.keys()], roster), [...signed.keys()]);

  const submissionOf = (entry: StudentEntry): StudentEntry => signed.get(entry) ?? entry;
  const rowsByEntry = (): Map<unknown, Person[]> =>
    indexBy(roster.people, (person) => [matcher.owners.get(person) ?? []].flat().map(submissionOf));
  const known = rowsByEntry();
  const teams = others.filter((entry) => entry.members?.length && isOwnGroup(entry, known.get(entry) ?? []));
  matcher.apply([byGroup], teams);

  const rows = rowsByEntry();
  const matched = new Map(
    entries.flatMap((entry) => (rows.has(entry) ? [[entry, rows.get(entry) ?? []] as const] : [])),
  );
  const owning = new Set(matcher.owners.values());
  const open = matcher.possible.filter(
    ([entry, person]) => matcher.isFree(person) && (!owning.has(entry) || matcher.overNickname.has(entry)),
  );
  return {
    matched,
    doubtful: new Set([...matcher.doubtful, ...open.map(([, person]) => person)]),
    second: new Set([...matcher.second].map(submissionOf).filter((entry) => !matched.has(entry))),
    overNickname: new Set([...matcher.overNickname].filter((entry) => owning.has(entry)).map(submissionOf)),
  };
}
