import { visible } from "../sandbox/runtimes/javascript/show.ts";

// Controls but tab and line feed, lone surrogates, line separators, and whatever reorders the text around it.
const disruptive = /[^\P{Cc}\t\n]|[\p{Cs}\u2028-\u202e\u2066-\u2069]/gu;

/** Gentler than `visible`, for prose: French spacing and the joiners in names stay as they are. */
export function readable(text: string): string {
  return text.replace(disruptive, (character) => visible(character));
}

/** Splits where the compiler does, so that line numbers agree. */
export function sourceLines(text: string): string[] {
  return text
    .replace(/^\ufeff/, "")
    .trimEnd()
    .split(/\r\n|[\n\r\u2028\u2029]/);
}
