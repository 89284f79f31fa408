import { stripVTControlCharacters } from "node:util";

export function widthOf(text: string): number {
  return [...stripVTControlCharacters(text).replace(/\p{M}/gu, "")].length;
}

export function padEnd(text: string, width: number): string {
  return text + " ".repeat(Math.max(0, width - widthOf(text)));
}

export function padStart(text: string, width: number): string {
  return " ".repeat(Math.max(0, width - widthOf(text))) + text;
}

/** Breaks at plain spaces only; a word longer than `width` keeps its own line. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const word of text.split(" ")) {
    const length = widthOf(word);
    if (used + 1 + length <= width) {
      lines[lines.length - 1] += ` ${word}`;
      used += 1 + length;
    } else {
      lines.push(word);
      used = length;
    }
  }
  return lines;
}

export function indent(lines: string[], margin = "  "): string[] {
  return lines.map((line) => (line ? margin + line : line));
}

/** Puts `label` before the first line, and lines the others up under it. */
export function hang(label: string, lines: string[]): string[] {
  return [label + (lines[0] ?? ""), ...indent(lines.slice(1), " ".repeat(widthOf(label)))];
}

export function columnWidths(rows: string[][]): number[] {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, widthOf(cell));
  }
  return widths;
}

/** Lines up cells in columns; those from `rightFrom` on are set to the right, as numbers are. */
export function table(rows: string[][], { gap = "  ", rightFrom = Number.POSITIVE_INFINITY } = {}): string[] {
  const widths = columnWidths(rows);
  return rows.map((row) =>
    row
      .map((cell, column) => (column >= rightFrom ? padStart : padEnd)(cell, widths[column]))
      .join(gap)
      .trimEnd(),
  );
}

/** Joins blocks with one empty line between them, leaving out the empty ones. */
export function paragraphs(blocks: string[][]): string[] {
  return blocks.filter((block) => block.length > 0).flatMap((block, index) => (index > 0 ? ["", ...block] : block));
}
