import type { Results } from "../judge/result.ts";
import { markingMessages } from "./messages/marking.ts";
import { localSeparator, toCsv } from "./write-csv.ts";

export const manualFile = "manual-marks.csv";

/** The file of manual marks before the teacher fills it in: a row for each student. */
export function manualForm({ students, language }: Results): string {
  const headings = markingMessages[language].manualHeadings;
  const rows = students.map(({ id, name }) => [id, name, ...headings.slice(2).map(() => "")]);
  return toCsv([headings, ...rows], localSeparator(language));
}
