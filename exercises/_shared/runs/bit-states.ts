// Recognises the state of a bit-parallel search among the bitwise values of a run, wherever its bits are laid.
import type { RunProperty, SeenRun } from "motif-grader";
import type { SearchArgs } from "../search-cases.ts";
import { positionsCompared } from "./seen.ts";

export type Polarity = "shift-and" | "shift-or";

/** With fewer distinct states than this, other values could pass for them by chance. */
const fewestStates = 6;

/** By the definition: after each character, which prefixes end there. Empty states need no bitwise operator. */
function statesOf(text: string, pattern: string): string[] {
  const states = [...text].map((_, at) =>
    [...pattern].map((_, last) => Number(text.endsWith(pattern.slice(0, last + 1), at + 1))).join(""),
  );
  return states.filter((state) => state.includes("1"));
}

const knownLayouts = new Map<string, bigint[][]>();

/** The states as numbers, from either end; none where they are too few. Every student meets the same probes. */
function layoutsOf(text: string, pattern: string): bigint[][] {
  const key = `${pattern.length} ${pattern}${text}`;
  const known = knownLayouts.get(key);
  if (known) return known;
  const states = statesOf(text, pattern);
  const layouts =
    new Set(states).size < fewestStates ? [] : [states, states.map((state) => [...state].reverse().join(""))];
  const numbers = layouts.map((layout) => layout.map((state) => BigInt(`0b${state}`)));
  knownLayouts.set(key, numbers);
  return numbers;
}

/** `undefined` where this input is too plain to tell. */
function keepsStates({ bits }: SeenRun, [text, pattern]: SearchArgs, polarity: Polarity): boolean | undefined {
  const m = pattern.length;
  const layouts = layoutsOf(text, pattern);
  if (layouts.length === 0) return undefined;
  const values = polarity === "shift-and" ? bits : bits.map((value) => ~value);
  // A state may start at bit 1, or end at the top of a 32-bit word.
  return [0, 1, 31 - m, 32 - m].some((start) => {
    const states = start < 0 ? [] : values.map((value) => BigInt.asUintN(m, value >> BigInt(start)));
    return layouts.some(
      (wanted) => states.reduce((seen, state) => seen + Number(state === wanted[seen]), 0) === wanted.length,
    );
  });
}

const marks = { "shift-and": 1, "shift-or": 0 };

/** A run that keeps the states of `other`, and not those of `own`. */
export function isNot(other: Polarity, own?: Polarity): RunProperty<SearchArgs> {
  return {
    id: `is-not-${other}`,
    algorithm: other,
    check(run, ...args) {
      if (run.bits.length === 0 || !keepsStates(run, args, other) || (own && keepsStates(run, args, own)))
        return undefined;
      return {
        en: `After each character, your code keeps one bit for each prefix of the pattern, which is ${marks[other]} where that prefix ends here.`,
        fr: `Après chaque caractère, votre code garde un bit par préfixe du motif, qui vaut ${marks[other]} quand ce préfixe se termine ici.`,
      };
    },
  };
}

export function keepsBitState(own: Polarity): RunProperty<SearchArgs> {
  return {
    id: "keeps-bit-state",
    review: true,
    check(run, ...args) {
      if (keepsStates(run, args, own) !== false) return undefined;
      return {
        en: "No bitwise result of your code was seen to hold the state that the statement describes.",
        fr: "Aucun résultat d’opération bit à bit de votre code ne contient l’état que décrit l’énoncé.",
      };
    },
  };
}

/** For the searches that are not bit-parallel. */
export const keepsNoBitState: RunProperty<SearchArgs>[] = [isNot("shift-and"), isNot("shift-or")];

/** A table filled on demand compares each letter when it first meets it, and never again. */
export const looksMasksUp: RunProperty<SearchArgs> = {
  id: "looks-masks-up",
  review: true,
  check(run, text) {
    const positions = [...new Set(positionsCompared(run))];
    const again = positions.find((position, index) =>
      positions.slice(0, index).some((earlier) => text[earlier] === text[position]),
    );
    if (again === undefined) return undefined;
    return {
      en: `Your code compares the character at position ${again} with the pattern, although it has met that letter before. Its mask should come from a table.`,
      fr: `Votre code compare au motif le caractère de la position ${again}, alors qu’il a déjà rencontré cette lettre. Son masque devrait venir d’une table.`,
    };
  },
};
