// Reads a table keyed by character, in every spelling that the course accepts.
import { Flaw, Opaque, show } from "motif-grader";

/** Reads one entry; `undefined` for the table's default, which may be present or absent. */
type EntryReader<Entry> = (value: unknown) => Entry | Flaw | undefined;

function entriesOf(table: object): [unknown, unknown][] {
  const entries = table instanceof Map ? [...table] : Object.entries(table);
  return entries.filter(([, value]) => value !== undefined && value !== null);
}

/**
 * Keys that are all digits are codes. But "7" may be the character: every table has the pattern's first character, so
 * that one tells, where no key is longer.
 */
function isKeyedByCode(table: object, keys: unknown[], pattern: string): boolean {
  if (table instanceof Map) return keys.every((key) => Number.isInteger(key));
  if (!keys.every((key) => /^\d+$/.test(String(key)))) return false;
  return keys.some((key) => String(key).length > 1) || !/^\d/.test(pattern);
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
  const byCode = isKeyedByCode(returned, keys, pattern);
  const table: [string, Entry][] = [];
  for (const { key, entry } of entries) {
    const character = byCode && Number(key) >= 0 && Number(key) <= 0xffff ? String.fromCharCode(Number(key)) : key;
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
