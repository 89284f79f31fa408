// The columns of a gradebook that could take the marks.
import { UsageError } from "../base/errors.ts";
import type { Language } from "../base/language.ts";
import { sheetMessages } from "./messages/sheets.ts";
import type { Sheet } from "./sheet.ts";
import { fold } from "./text.ts";

export interface Assignment {
  column: number;
  /** What --column may call it. Messages give the first. */
  names: string[];
}

/** The one that --column names, or the only one there is. */
export function chooseAssignment<One extends Assignment>(
  { file }: Sheet,
  assignments: One[],
  wanted: string | undefined,
  language: Language,
): One {
  // `Lab 1.2` and `Lab 1-2` fold to the same words.
  const exact = assignments.filter(({ names }) => wanted === undefined || names.includes(wanted));
  const close = assignments.filter(({ names }) => wanted !== undefined && names.map(fold).includes(fold(wanted)));
  const [chosen, rival] = exact.length > 0 ? exact : close;
  if (chosen && !rival) return chosen;
  const titles = assignments.map(({ names }) => names[0]);
  throw new UsageError(sheetMessages[language].chooseColumn(file, titles.join("; ") || "-"));
}
