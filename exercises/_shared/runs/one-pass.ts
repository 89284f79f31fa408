// Properties of searches that read the text once, from left to right.
import type { RunProperty, Text } from "motif-grader";
import { positionsCompared, usesOf } from "./seen.ts";

function stepsBack(positions: number[]): [from: number, to: number][] {
  return positions.flatMap((to, index): [number, number][] =>
    to < positions[index - 1] ? [[positions[index - 1], to]] : [],
  );
}

function goesBack([from, to]: [number, number]): Text {
  return {
    en: `Your code goes back in the text, from position ${from} to position ${to}. This algorithm never does.`,
    fr: `Votre code revient en arrière dans le texte, de la position ${from} à la position ${to}. Cet algorithme ne le fait jamais.`,
  };
}

export const neverComparesBackwards: RunProperty = {
  id: "never-compares-backwards",
  check(run) {
    const [back] = stepsBack(positionsCompared(run));
    return back && goesBack(back);
  },
};

/** Passes that copy the text, or collect its letters, come before the search. */
const preliminaryPasses = 3;

/** For an automaton, which compares nothing. A rolling hash comes back to each character, to take it out. */
const neverReadsBackwards: RunProperty = {
  id: "never-reads-backwards",
  review: true,
  check(run) {
    const compared = stepsBack(positionsCompared(run));
    const back = compared[0] ?? stepsBack(usesOf(run, "text"))[preliminaryPasses];
    return back && goesBack(back);
  },
};

/** A state and a code packed into one index stay below this. */
const widestIndex = 2n ** 24n;

const keepsOneState: RunProperty = {
  id: "keeps-one-state",
  review: true,
  check({ bits }) {
    const wide = new Set(bits.filter((value) => value > widestIndex || value < -widestIndex));
    if (wide.size < 6) return undefined;
    return {
      en: "Along the text, your code works out wide numbers, as a bit-parallel search or a hash does. This algorithm keeps a single state.",
      fr: "Au fil du texte, votre code calcule de grands nombres, comme le fait une recherche bit à bit ou une empreinte. Cet algorithme ne garde qu’un état.",
    };
  },
};

const preparesThePatternFirst: RunProperty = {
  id: "prepares-the-pattern-first",
  review: true,
  check({ comparisons, uses }) {
    const firstOfPattern = uses.findIndex(({ of }) => of === "pattern");
    const afterText = firstOfPattern > uses.findLastIndex(({ of }) => of === "text") ? uses.slice(firstOfPattern) : [];
    if (comparisons.length > 0 || new Set(afterText.map(({ index }) => index)).size < 8) return undefined;
    return {
      en: "Your code goes through the whole text first, and looks the pattern up afterwards. This algorithm prepares the pattern, then reads the text.",
      fr: "Votre code parcourt d’abord tout le texte, puis y cherche le motif. Cet algorithme prépare le motif, puis lit le texte.",
    };
  },
};

const comparesWithThePattern: RunProperty = {
  id: "compares-with-the-pattern",
  review: true,
  check({ mismatchesWithinText }) {
    if (mismatchesWithinText < 12) return undefined;
    return {
      en: "Your code compares characters of the text with one another. This algorithm only compares them with the pattern.",
      fr: "Votre code compare des caractères du texte entre eux. Cet algorithme ne les compare qu’avec le motif.",
    };
  },
};

/** All that can be seen of a search that may be written as an automaton. */
export const likeAnAutomaton: RunProperty[] = [
  neverReadsBackwards,
  keepsOneState,
  preparesThePatternFirst,
  comparesWithThePattern,
];
