// Which roster rows a submission belongs to. A mark given to the wrong person is worse than none, so a doubt is
// never settled by guessing.
import type { Layout, StudentEntry } from "../intake/submission.ts";
import type { MatchRule, Person, Roster } from "./roster.ts";
import { fold } from "./text.ts";

export interface Matching {
  matched: Map<StudentEntry, Person[]>;
  /** Rows that fit a submission which fits other rows too, or that fit several submissions. */
  doubtful: Set<Person>;
}

export function exactKey(text: string): string {
  return text.normalize("NFC").toLowerCase();
}

/** A spreadsheet saves the id 0429 as 429. */
export function numberKey(text: string): string | undefined {
  return /^0*(\d+)$/.exec(text)?.[1];
}

/** The same for `Doe, Jo`, `jo-doe` and `Jo DOE`. */
export function personNameKey(text: string): string {
  return fold(text).split(" ").sort().join(" ");
}

function accentedNameKey(text: string): string | undefined {
  return exactKey(text)
    .match(/[\p{L}\p{N}]+/gu)
    ?.sort()
    .join(" ");
}

export function squeezed(text: string): string {
  return fold(text).replaceAll(" ", "");
}

/** `Ana Maria Exemple` as `anamariaexemple`, `exempleanamaria` and so on. */
function rotations(name: string): string[] {
  const words = fold(name).split(" ");
  return words.map((_, start) => [...words.slice(start), ...words.slice(0, start)].join(""));
}

const decoration = /^(tp|td|dm|lab|hw|homework|assignment|devoir|rendu|proje[ct]+|final|main|master|v)?\d*$/;

/** The `anaexemple` and the `20429` of `TP8_Ana-Exemple_20429`. A shorter number turns up by chance. */
function undecorated(text: string): string[] {
  const words = fold(text).split(" ");
  return [words.filter((word) => !decoration.test(word)).join(""), ...words.filter((word) => /\d{5}/.test(word))];
}

function looseKeys({ identifiers, name }: Person): string[] {
  return [...identifiers.map((identifier) => squeezed(identifier.split("@")[0])), ...rotations(name)];
}

/** A platform's own numbers mean nothing in another list. */
function labels(entry: StudentEntry): string[] {
  return [entry.sid, entry.email, entry.username, entry.platformId ? entry.name : entry.id].filter(
    (text) => text !== undefined,
  );
}

export const byPlatformId: MatchRule = { ofEntry: ({ platformId }) => [platformId], ofPerson: ({ id }) => [id] };

export const byGroup: MatchRule = {
  ofEntry: (entry) => [squeezed(entry.username ?? entry.name)],
  ofPerson: ({ group }) => [group && squeezed(group)],
  shared: true,
};

const byMembers: MatchRule = {
  ofEntry: ({ members = [] }) => members.flatMap(({ email, sid }) => [email, sid].map((id) => id && exactKey(id))),
  ofPerson: ({ identifiers }) => identifiers.map(exactKey),
  shared: true,
};

const generalRules: MatchRule[] = [
  byMembers,
  { ofEntry: (entry) => labels(entry).map(exactKey), ofPerson: ({ identifiers }) => identifiers.map(exactKey) },
  { ofEntry: (entry) => labels(entry).map(numberKey), ofPerson: ({ identifiers }) => identifiers.map(numberKey) },
  { ofEntry: ({ name }) => [accentedNameKey(name)], ofPerson: ({ name }) => [accentedNameKey(name)] },
  { ofEntry: ({ name }) => [personNameKey(name)], ofPerson: ({ name }) => [personNameKey(name)] },
  { ofEntry: (entry) => [...labels(entry), entry.name].map(squeezed), ofPerson: looseKeys },
  byGroup,
  { ofEntry: (entry) => undecorated(entry.username ?? entry.name), ofPerson: looseKeys },
];

function indexBy<Item>(items: Item[], keysOf: (item: Item) => unknown[]): Map<unknown, Item[]> {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    for (const key of new Set(keysOf(item))) if (key) groups.set(key, [...(groups.get(key) ?? []), item]);
  }
  return groups;
}

/** Tries the surest rule first; each later one sees only what is still unsettled. */
export function matchRoster(entries: StudentEntry[], roster: Roster, layout: Layout): Matching {
  const ownRules = roster.platform === layout.platform ? roster.matchRules : undefined;
  const matching: Matching = { matched: new Map(), doubtful: new Set() };
  const settled = new Set<StudentEntry | Person>();
  for (const rule of ownRules ?? generalRules) {
    const free = roster.people.filter((person) => !settled.has(person));
    const people = indexBy(free, rule.ofPerson);
    const claims = entries
      .filter((entry) => !settled.has(entry))
      .map((entry) => ({ entry, rows: [...new Set(rule.ofEntry(entry).flatMap((key) => people.get(key) ?? []))] }))
      .filter(({ rows }) => rows.length > 0);
    const claimants = indexBy(claims, ({ rows }) => rows);
    for (const { entry, rows } of claims) {
      const sure = (rule.shared || rows.length === 1) && rows.every((row) => claimants.get(row)?.length === 1);
      if (sure) matching.matched.set(entry, rows);
      else for (const row of rows) matching.doubtful.add(row);
      for (const item of [entry, ...rows]) settled.add(item);
    }
  }
  return matching;
}
