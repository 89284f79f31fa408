import { formatNumber, formatPercent, formatScore } from "../../base/numbers.ts";
import type { TermSheet } from "../../marks/term/term-sheet.ts";
import { classPageMessages } from "../messages/pages.ts";
import { termSheetMessages } from "../messages/term.ts";
import { meanOf, remarkOn } from "../term-csv.ts";
import { address } from "./class-people.ts";
import { definePage } from "./templates.ts";

const render = definePage({ body: "term", styles: ["class.css", "term.css"] });

/** `folders` lead from the page to each assignment's own. */
export function renderTermPage(sheet: TermSheet, course: string, folders: string[]): string {
  const { language, outOf, columns, rows, notices } = sheet;
  const words = { ...classPageMessages[language], ...termSheetMessages[language] };
  const shown = (mark: number | null): string => (mark === null ? "–" : formatNumber(mark, language));
  const totalWeight = columns.reduce((sum, { weight }) => sum + weight, 0);
  const mean = meanOf(sheet);
  const items = notices.map((text) => ({ text }));
  const page = {
    title: `${words.title} · ${course}`,
    language,
    course,
    facts: [
      words.studentCount(rows.length),
      words.assignmentCount(columns.length),
      mean !== undefined && words.meanIs(formatScore(mean, outOf, language)),
    ].filter(Boolean),
    attention: items.length > 0 ? [{ title: words.notices, count: items.length, open: true, items }] : [],
    outOf: shown(outOf),
    columns: columns.map((column, at) => ({
      title: column.title,
      href: address(`${folders[at]}/index.html`),
      outOf: shown(column.outOf),
      share: words.share(formatPercent(column.weight / totalWeight, language)),
    })),
    rows: rows.map(({ id, name, mark, cells }) => ({
      name,
      id: id === name ? undefined : id,
      mark: shown(mark),
      cells: cells.map((cell, at) => ({
        mark: shown(cell.mark),
        href: cell.report && cell.mark !== null && address(`${folders[at]}/${cell.report}`),
        remark: remarkOn(cell, language),
      })),
    })),
  };
  return render(page, words);
}
