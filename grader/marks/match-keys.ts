// The spellings under which two names or identifiers are the same.
import { fold } from "./text.ts";

export function exactKey(text: string): string {
  return text.normalize("NFC").toLowerCase();
}

/** A spreadsheet saves the id 0429 as 429, or as 429.0. */
export function numberKey(text: string): string | undefined {
  return /^0*(\d+)(?:[.,]00?)?$/.exec(text)?.[1];
}

/** The same for `Doe, Jo`, `jo-doe` and `Jo DOE`. */
export function personNameKey(text: string): string {
  return fold(text).split(" ").sort().join(" ");
}

export function accentedNameKey(text: string): string | undefined {
  return exactKey(text)
    .match(/[\p{L}\p{N}]+/gu)
    ?.sort()
    .join(" ");
}

export function squeezed(text: string): string {
  return fold(text).replaceAll(" ", "");
}

/** The same for the same letters in any order. */
export function lettersKey(text: string): string {
  return [...squeezed(text)].sort().join("");
}

/** In words. Each rotation is as long as the whole name. */
const longestName = 16;

/** `Ana Maria Exemple` as `anamariaexemple`, `exempleanamaria` and so on. */
export function rotations(name: string): string[] {
  const words = fold(name).split(" ");
  return words.slice(0, longestName).map((_, start) => [...words.slice(start), ...words.slice(0, start)].join(""));
}

export function wordsOf(text: string): string[] {
  return fold(text).split(" ").filter(Boolean);
}

/** A word that students add to their folder's name, and that says nothing of who they are. */
export function isDecoration(word: string): boolean {
  return /^(tp|td|dm|lab|hw|homework|assignment|devoir|rendu|proje[ct]+|final|main|master|v)?\d*$/.test(word);
}
