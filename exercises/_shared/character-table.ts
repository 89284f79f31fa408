// Reads a table keyed by character, in every spelling that the course accepts.
import { Flaw, Opaque, show } from "motif-grader";

/** Reads one entry; `undefined` for the table's default, which may be present or absent. */
type EntryReader<Entry> = (value: unknown) => Entry | Flaw | undefined;

function entriesOf(table: object): [unknown, unknown][] {
  const entries = table instanceof Map ? [...table] : Object.entries(table);
  return entries.filter(([, value]) => value !== undefined && value !== null);
}

/** An array is indexed by code, unless it was used as an object: `table["a"]`, or `table["7"]` for a digit. */
function isIndexedByCode(keys: string[], pattern: string): boolean {
  if (keys.some((key) => !/^\d+$/.test(key))) return false;
  return !(/^\d+$/.test(pattern) && keys.every((key) => key.length === 1));
}

/** The entries that are not the default, in the order of their codes. */
export function readCharacterTable<Entry>(
  returned: unknown,
  pattern: string,
  readEntry: EntryReader<Entry>,
): Map<string, Entry> | Flaw {
  if (typeof returned !== "object" || returned === null || returned instanceof Set || returned instanceof Opaque) {
    return new Flaw("not-a-table", {
      en: "A table keyed by character is expected, such as a Map.",
      fr: "Une table indexée par caractère est attendue, par exemple une Map.",
    });
  }
  const entries = entriesOf(returned).flatMap(([key, value]) => {
    const entry = readEntry(value);
    return entry === undefined ? [] : [{ key, entry }];
  });
  const keys = entries.map(({ key }) => key);
  const byCode = Array.isArray(returned) && isIndexedByCode(keys.map(String), pattern);
  const table: [string, Entry][] = [];
  for (const { key, entry } of entries) {
    const character = byCode && Number(key) <= 0xffff ? String.fromCharCode(Number(key)) : key;
    if (typeof character !== "string" || character.length !== 1) {
      return new Flaw("key", {
        en: `The key ${show(key)} is not a character.`,
        fr: `La clé ${show(key)} n’est pas un caractère.`,
      });
    }
    if (entry instanceof Flaw) return entry;
    table.push([character, entry]);
  }
  return new Map(table.sort(([a], [b]) => (a < b ? -1 : 1)));
}
