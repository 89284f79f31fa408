// How large a table some text holds, found far faster than by parsing it, and with no memory.
import type { Extent } from "./limits.ts";

const [quote, lineEnd, space] = ['"', "\n", " "].map((character) => character.charCodeAt(0));

/** Without the empty rows at its end, of which a spreadsheet may save a million. */
export function withoutEmptyEnd(text: string, separator: string): string {
  let end = text.length;
  for (let at = end - 1; at >= 0 && `\n ${separator}`.includes(text[at]); at--) if (text[at] === "\n") end = at + 1;
  return text.slice(0, end);
}

/** As the parser has it: a quote opens a cell only at its start, and closes it unless it is doubled. */
export function extentOf(text: string, separator: string): Extent {
  const delimiter = separator.charCodeAt(0);
  let [rows, columns, inRow] = [0, 0, 1];
  let atStart = true;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote && atStart) at = closingQuote(text, at);
    if (code === delimiter) inRow++;
    if (code === lineEnd || at === text.length - 1) {
      rows++;
      columns = Math.max(columns, inRow);
      inRow = 1;
    }
    atStart = code === delimiter || code === lineEnd || (atStart && code === space && separator !== "\t");
  }
  // Short rows are filled up to the header's width.
  return { rows, columns, cells: rows * columns };
}

function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at < 0 ? text.length - 1 : at;
}
