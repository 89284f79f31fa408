// Tables from the characters of a pattern to an integer.
import { type Answer, Flaw, type FunctionDefinition, type Slip, show } from "motif-grader";
import { readCharacterTable } from "./character-table.ts";
import { simplifyPattern } from "./patterns.ts";
import { allStrings, awkwardCharacters, everyCharacterInWords } from "./strings.ts";

type Table = Map<string, number>;

function tableAnswer(defaultFor: (pattern: string) => number): Answer<[string], Table> {
  const keysOf = (actual: Table, expected: Table): string[] => [...new Set([...expected.keys(), ...actual.keys()])];
  return {
    read: (returned, pattern) =>
      readCharacterTable(returned, pattern, (value) => {
        const entry = typeof value === "bigint" ? Number(value) : value;
        if (Number.isInteger(entry)) return entry === defaultFor(pattern) ? undefined : (entry as number);
        return new Flaw("not-an-integer", {
          en: `The table holds ${show(entry)}, which is not an integer.`,
          fr: `La table contient ${show(entry)}, qui n’est pas un entier.`,
        });
      }),
    check(actual, expected, pattern) {
      const key = keysOf(actual, expected).find((known) => actual.get(known) !== expected.get(known));
      if (key === undefined) return undefined;
      const [given, wanted] = [actual, expected].map((table) => table.get(key) ?? defaultFor(pattern));
      return new Flaw("entry", {
        en: `For ${show(key)} the table gives ${given} instead of ${wanted}.`,
        fr: `Pour ${show(key)}, la table donne ${given} au lieu de ${wanted}.`,
      });
    },
    figure(actual, expected, pattern) {
      const row = (table: Table): string[] => [...pattern].map((key) => String(table.get(key) ?? defaultFor(pattern)));
      const cells = { header: [...pattern], expected: row(expected), actual: row(actual) };
      return `${cells.expected}` === `${cells.actual}` ? undefined : { kind: "cells", ...cells };
    },
  };
}

const patterns = [
  ...everyCharacterInWords,
  "constructor",
  ...allStrings("abc", 0, 2).map((rest) => `a${rest}`),
  ...[...awkwardCharacters].map((odd) => `a${odd}b`),
  ...["abab", "abcabd", "aAb", "7a7b", "\0", "ba"],
  `b${"a".repeat(257)}c`,
  `${"a".repeat(257)}bcd`,
];

function storedIn(Bytes: Int8ArrayConstructor | Uint8ArrayConstructor): Slip<[string]> {
  return {
    id: `stored-in-${Bytes.name}`,
    value: (right: Table) => new Map([...right].map(([key, entry]) => [key, Bytes.of(entry)[0]])),
    hint: {
      en: "Large entries come out wrong: they do not fit in a byte.",
      fr: "Les grandes valeurs sont fausses : elles ne tiennent pas dans un octet.",
    },
  };
}

const slips: Slip<[string]>[] = [
  storedIn(Int8Array),
  storedIn(Uint8Array),
  {
    id: "ascii-only",
    value: (right: Table) => new Map([...right].filter(([key]) => key.charCodeAt(0) < 128)),
    hint: {
      en: "Characters with codes from 128 to 255, such as é, have no entry.",
      fr: "Les caractères de codes 128 à 255, comme é, n’ont pas d’entrée.",
    },
  },
];

/** `defaultFor` gives the value of a character that has no entry. */
export function numberTable(defaultFor: (pattern: string) => number): Omit<FunctionDefinition<[string]>, "examples"> {
  return {
    params: ["pattern"],
    answer: tableAnswer(defaultFor),
    cases: patterns.map((pattern) => [pattern]),
    accepts: (pattern) => pattern !== "",
    simplify: simplifyPattern,
    slips,
  };
}
