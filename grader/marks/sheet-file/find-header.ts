// Which row of a table is its header, and with which separator.
import { fold } from "../text.ts";
import type { Split, Table } from "./tables.ts";

const maxTitleRows = 30;
/** A format that knows its header by shape may describe hundreds of columns above it. */
const maxPreambleRows = 2000;
const rowsShown = 5;

export interface HeaderSigns {
  /** Matches the folded headings that this kind of file is known by. */
  headings: RegExp;
  /** For a header that is known by its shape and by the next few rows, whatever its words. This comes first. */
  isHeader?(cells: string[], below: string[][]): boolean;
}

export interface FoundHeader {
  split: Split;
  index: number;
  /** How many of its headings are known. Infinite where its shape is. */
  known: number;
}

function filled(cells: string[]): string[] {
  return cells.map((cell) => cell.trim()).filter(Boolean);
}

function byShape({ splits }: Table, { isHeader }: HeaderSigns): FoundHeader | undefined {
  if (!isHeader) return undefined;
  for (const split of splits) {
    const records = split.records(maxPreambleRows);
    const used = records.filter((cells) => filled(cells).length > 0);
    const header = used.find((cells, at) => isHeader(cells, used.slice(at + 1, at + 1 + rowsShown)));
    if (header) return { split, index: records.indexOf(header), known: Number.POSITIVE_INFINITY };
  }
  return undefined;
}

/** The separator and row that give the most known headings; a title can hold one by chance. */
function byHeadings({ splits }: Table, { headings }: HeaderSigns): FoundHeader | undefined {
  const candidates = splits.flatMap((split) =>
    split.records(maxTitleRows).map((cells, index) => ({
      split,
      index,
      known: new Set(cells.map(fold).filter((cell) => headings.test(cell))).size,
      width: filled(cells).length,
    })),
  );
  const best = Math.max(1, ...candidates.map(({ known }) => known));
  const [first, ...others] = candidates.filter(({ known }) => known === best);
  const mayBeTitle = first?.width === 1;
  return others.find(({ index, width }) => (index === first.index || mayBeTitle) && width > first.width) ?? first;
}

export function findHeader(table: Table, signs: HeaderSigns): FoundHeader | undefined {
  return byShape(table, signs) ?? byHeadings(table, signs);
}

/** The cells to quote where no header is known: those of the first of the widest rows. */
export function likelyHeadings(tables: Table[]): string[] {
  const rows = tables.flatMap(({ splits }) => splits.flatMap((split) => split.records(maxTitleRows).map(filled)));
  return rows.reduce((widest, cells) => (cells.length > widest.length ? cells : widest), []);
}
