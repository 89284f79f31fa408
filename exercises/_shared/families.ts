// Inputs that tell search algorithms apart. Each takes the pattern's length; the text grows.
import type { Family, Text } from "motif-grader";
import type { SearchArgs } from "./search-cases.ts";
import { characters, cycle, noise } from "./strings.ts";

/** A text that repeats `unit`, searched for `pattern`. */
export function repeating(label: Text, unit: string, pattern: string): Family<SearchArgs> {
  const shortest = pattern.length + 4;
  return { label, sizes: [shortest, shortest + 32, shortest + 128], input: (n) => [cycle(unit, n), pattern] };
}

/** Getters, checks and small helpers take twenty steps a character, which must not count against an algorithm. */
export function withRoomForHelpers<Args extends unknown[]>(family: Family<Args>): Family<Args> {
  return { copyAllowance: 24, ...family };
}

export function allMatch(m: number): Family<SearchArgs> {
  const label = { en: `a text of a’s; the pattern is ${m} a’s`, fr: `un texte de a ; le motif est formé de ${m} a` };
  return repeating(label, "a", "a".repeat(m));
}

export function failsAtEnd(m: number): Family<SearchArgs> {
  const label = {
    en: `a text of a’s; the pattern is ${m - 1} a’s then a b`,
    fr: `un texte de a ; le motif est formé de ${m - 1} a suivis d’un b`,
  };
  return repeating(label, "a", `${"a".repeat(m - 1)}b`);
}

export function failsAtStart(m: number): Family<SearchArgs> {
  const label = {
    en: `a text of a’s; the pattern is a b then ${m - 1} a’s`,
    fr: `un texte de a ; le motif est formé d’un b suivi de ${m - 1} a`,
  };
  return repeating(label, "a", `b${"a".repeat(m - 1)}`);
}

export function brokenRuns(m: number): Family<SearchArgs> {
  const label = {
    en: `runs of ${m - 1} a’s, each cut short by a b; the pattern is ${m} a’s`,
    fr: `des suites de ${m - 1} a, chacune interrompue par un b ; le motif est formé de ${m} a`,
  };
  return repeating(label, `${"a".repeat(m - 1)}b`, "a".repeat(m));
}

export function absentLetter(pattern: string): Family<SearchArgs> {
  const label = {
    en: `a text of c’s; the pattern has ${pattern.length} letters and no c`,
    fr: `un texte de c ; le motif a ${pattern.length} lettres, et aucun c`,
  };
  return { ...repeating(label, "c", pattern), sizes: [128, 384, 768] };
}

/**
 * Any search stops on each occurrence, so from the first on it meets the same characters in every round. A table that
 * is filled as characters come is then whole at the smallest size, and its cost cancels like any other's.
 */
export function largeAlphabet(m: number): Family<SearchArgs> {
  const pattern = noise(characters(), m, 2);
  const round = pattern + noise(characters(), 5 * m);
  const label = {
    en: `a random text over 256 characters; the pattern has ${m}, and occurs every ${round.length}`,
    fr: `un texte aléatoire sur 256 caractères ; le motif en a ${m}, et revient tous les ${round.length}`,
  };
  return { ...repeating(label, round, pattern), sizes: [1, 2, 3].map((rounds) => rounds * round.length + m) };
}
