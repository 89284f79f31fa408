import { readable } from "../../base/text.ts";

/**
 * Makes a student's text one line that can neither steer a terminal nor command a CI runner. Runners obey `::` at the
 * start of a line, where wrapping may put any word, and `##[` or `##vso[` anywhere.
 */
export function safeLine(text: string): string {
  return readable(text)
    .replaceAll("\n", "\\n")
    .replaceAll("\t", "  ")
    .replace(/(^|\s)::/g, "$1\\x3a:")
    .replace(/(##(?:vso)?)\[/gi, "$1\\x5b");
}
