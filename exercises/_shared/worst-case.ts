// Exercises that ask for an input of given lengths on which a search is slowest.
import { type Answer, Flaw, type FunctionDefinition } from "motif-grader";

export type Lengths = [n: number, m: number];

export interface Input {
  text: string;
  pattern: string;
}

function read(returned: unknown, n: number, m: number): Input | Flaw {
  const { text, pattern } = Object(returned);
  if (typeof text !== "string" || typeof pattern !== "string") {
    return new Flaw("not-an-input", {
      en: "An object with two strings, text and pattern, is expected.",
      fr: "Un objet formé de deux chaînes, text et pattern, est attendu.",
    });
  }
  if (text.length === n && pattern.length === m) return { text, pattern };
  return new Flaw(`lengths ${text.length - n} ${pattern.length - m}`, {
    en: `The text and the pattern have lengths ${text.length} and ${pattern.length} instead of ${n} and ${m}.`,
    fr: `Le texte et le motif sont de longueurs ${text.length} et ${pattern.length} au lieu de ${n} et ${m}.`,
  });
}

const small = [1, 2, 3, 4, 5, 6].flatMap((n) => Array.from({ length: n }, (_, index): Lengths => [n, index + 1]));

/** `flawOf` says why an input of the right lengths is not a worst case. */
export function worstCase(flawOf: (input: Input) => Flaw | undefined): Omit<FunctionDefinition<Lengths>, "examples"> {
  const answer: Answer<Lengths, Input> = { read, check: flawOf, several: true };
  return {
    params: ["n", "m"],
    answer,
    cases: [...small, [40, 27], [300, 2], [300, 260], [257, 257]],
    accepts: (n, m) => m >= 1 && m <= n,
    simplify: (n, m) => [[n - 1, m - 1]],
  };
}
