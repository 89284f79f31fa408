import { groupBy } from "../base/group-by.ts";
import type { KnownNames } from "../intake/sections.ts";
import { personNameKey, squeezed } from "./match-keys.ts";
import type { Roster } from "./roster.ts";

/** What a roster tells of the names that folders bear, before any is matched to a row. */
export function knownNamesIn(roster: Roster | undefined): KnownNames {
  const people = roster?.people ?? [];
  const names = new Set(people.map(({ name }) => personNameKey(name)));
  // A short number names a question or an attempt as often as a student.
  const identifiers = new Set(
    people.flatMap(({ identifiers }) => identifiers.map(squeezed).filter((text) => !/^\d{0,2}$/.test(text))),
  );
  const groups = new Map(groupBy(people, ({ group }) => group && squeezed(group)));
  return {
    isPerson: (name) => (/\p{L}/u.test(name) && names.has(personNameKey(name))) || identifiers.has(squeezed(name)),
    groupSize: (name) => groups.get(squeezed(name))?.length ?? 0,
  };
}
