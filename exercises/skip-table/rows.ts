import { type Answer, Flaw, show, type Text } from "motif-grader";
import { readCharacterTable } from "../_shared/character-table.ts";
import { compareIntegers, readIntegers } from "../_shared/numbers.ts";

type Rows = Map<string, number[]>;

function read(returned: unknown, pattern: string): Rows | Flaw {
  const rows = readCharacterTable(returned, pattern, (value) => {
    if (Array.isArray(value)) return value.length === 0 ? undefined : readIntegers(value);
    return new Flaw("not-a-row", {
      en: `A row is an array of numbers, and ${show(value)} is not.`,
      fr: `Une ligne est un tableau de nombres, ce que n’est pas ${show(value)}.`,
    });
  });
  if (rows instanceof Flaw) return rows;
  // Before a character's first position, the weak shift 1 stands for j + 1.
  const strengthened = (row: number[], first: number): number[] =>
    row.map((shift, j) => (j < first && shift === 1 ? j + 1 : shift));
  return new Map([...rows].map(([character, row]) => [character, strengthened(row, pattern.indexOf(character))]));
}

function firstWrongRow(actual: Rows, expected: Rows): string | undefined {
  return [...expected.keys(), ...actual.keys()].find((key) => `${actual.get(key)}` !== `${expected.get(key)}`);
}

function check(actual: Rows, expected: Rows): Flaw | undefined {
  const character = firstWrongRow(actual, expected);
  if (character === undefined) return undefined;
  const [own, right, name] = [actual.get(character), expected.get(character), show(character)];
  if (!own) return new Flaw("missing-row", { en: `${name} has no row.`, fr: `Il manque la ligne de ${name}.` });
  if (!right) {
    return new Flaw("extra-row", {
      en: `${name} has a row, but is not in the pattern.`,
      fr: `${name} a une ligne, alors qu’il ne figure pas dans le motif.`,
    });
  }
  const { id, text } = compareIntegers(own, right) as Flaw;
  const { en, fr } = text as Exclude<Text, string>;
  return new Flaw(id, { en: `The row of ${name} is wrong. ${en}`, fr: `La ligne de ${name} est fausse. ${fr}` });
}

export const skipRows: Answer<[string], Rows> = {
  read,
  check,
  figure(actual, expected, pattern) {
    const character = firstWrongRow(actual, expected) ?? "";
    const [own, right] = [actual.get(character), expected.get(character)];
    return (
      own && right && { kind: "cells", header: [...pattern], expected: right.map(String), actual: own.map(String) }
    );
  },
};
