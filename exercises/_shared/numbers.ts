// Answers that are a list of integers.
import { type Answer, Flaw, show } from "motif-grader";

/** Reads an array of integers; a bigint is as good as the number it equals. */
export function readIntegers(returned: unknown): number[] | Flaw {
  if (!Array.isArray(returned)) {
    return new Flaw("not-an-array", {
      en: "An array of numbers is expected.",
      fr: "Un tableau de nombres est attendu.",
    });
  }
  const numbers = Array.from(returned, (item) => (typeof item === "bigint" ? Number(item) : item));
  const bad = numbers.findIndex((item) => !Number.isInteger(item));
  if (bad < 0) return numbers;
  return new Flaw("not-an-integer", {
    en: `Entry ${bad} is ${show(numbers[bad])}, which is not an integer.`,
    fr: `La case ${bad} contient ${show(numbers[bad])}, qui n’est pas un entier.`,
  });
}

/** Names the first difference between two lists. */
export function compareIntegers(actual: number[], expected: number[]): Flaw | undefined {
  if (actual.length !== expected.length) {
    return new Flaw("length", {
      en: `The array has length ${actual.length} instead of ${expected.length}.`,
      fr: `Le tableau est de longueur ${actual.length} au lieu de ${expected.length}.`,
    });
  }
  const bad = actual.findIndex((item, index) => item !== expected[index]);
  if (bad < 0) return undefined;
  return new Flaw("entry", {
    en: `Entry ${bad} is ${actual[bad]} instead of ${expected[bad]}.`,
    fr: `La case ${bad} vaut ${actual[bad]} au lieu de ${expected[bad]}.`,
  });
}

/** One integer for each character of the string argument, drawn under it. */
export const integerPerCharacter: Answer<[string], number[]> = {
  read: readIntegers,
  check: compareIntegers,
  figure: (actual, expected, pattern) => ({
    kind: "cells",
    header: [...pattern],
    expected: expected.map(String),
    actual: actual.map(String),
  }),
};
