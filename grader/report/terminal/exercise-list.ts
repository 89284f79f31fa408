import { groupBy } from "../../base/group-by.ts";
import type { Language } from "../../base/language.ts";
import { formatNumber } from "../../base/numbers.ts";
import { feedbackMessages } from "../messages/feedback.ts";
import { terminalMessages } from "../messages/terminal.ts";
import { palette } from "./colour.ts";
import { indent, paragraphs, table } from "./layout.ts";

export interface ListedExercise {
  id: string;
  title: string;
  track?: string;
  functions: string[];
  points: number;
}

export function renderExerciseList(
  entries: ListedExercise[],
  { language, colour }: { language: Language; colour: boolean },
): string {
  const paint = palette(colour);
  const lines = table(
    entries.map(({ id, title, functions, points }) => [
      paint.cyan(id),
      title,
      terminalMessages[language].points(formatNumber(points, language), points),
      paint.dim(functions.join(", ")),
    ]),
  );
  const tracks = groupBy(entries.keys(), (index) => entries[index].track ?? feedbackMessages[language].otherTrack);
  const blocks = tracks.map(([track, indexes]) => [paint.bold(track), ...indent(indexes.map((index) => lines[index]))]);
  return `${paragraphs(blocks).join("\n")}\n`;
}
