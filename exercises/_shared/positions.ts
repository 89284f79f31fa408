// The answer of a search: every position, ascending.
import { type Answer, type Figure, Flaw } from "motif-grader";
import { readIntegers } from "./numbers.ts";

function onlyIn(these: number[], others: number[]): number[] {
  const excluded = new Set(others);
  return these.filter((position) => !excluded.has(position));
}

function check(actual: number[], expected: number[]): Flaw | undefined {
  if (actual.length === expected.length && actual.every((position, i) => position === expected[i])) return undefined;
  const [missed] = onlyIn(expected, actual);
  if (missed !== undefined) {
    return new Flaw("missed", {
      en: `The occurrence at position ${missed} is missing.`,
      fr: `Il manque l’occurrence en position ${missed}.`,
    });
  }
  const [invented] = onlyIn(actual, expected);
  if (invented !== undefined) {
    return new Flaw("invented", {
      en: `The pattern does not occur at position ${invented}.`,
      fr: `Le motif n’apparaît pas en position ${invented}.`,
    });
  }
  return new Flaw("order", {
    en: "Each position must appear once, in ascending order.",
    fr: "Chaque position doit figurer une seule fois, dans l’ordre croissant.",
  });
}

function figure(actual: number[], expected: number[], text: string, pattern: string): Figure | undefined {
  const marks = [
    ...onlyIn(expected, actual).map((position) => ({ position, pattern, state: "missed" as const })),
    ...onlyIn(actual, expected).map((position) => ({ position, pattern, state: "invented" as const })),
  ];
  marks.sort((a, b) => a.position - b.position);
  return marks.length > 0 ? { kind: "alignment", text, marks: marks.slice(0, 6) } : undefined;
}

export const positions: Answer<[text: string, pattern: string, ...rest: unknown[]], number[]> = {
  read: readIntegers,
  check,
  figure,
};
