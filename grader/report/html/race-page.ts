import type { Language } from "../../base/language.ts";
import { raceMessages } from "../messages/race.ts";
import type { RaceResult } from "../race/result.ts";
import { standingsOf } from "../race/standings.ts";
import { definePage } from "./templates.ts";

const render = definePage({ body: "race", styles: ["race.css"] });

export function renderRacePage(result: RaceResult, context: { course: string; language: Language }): string {
  const standings = standingsOf(result, context.language);
  const { footer, statuses } = raceMessages[context.language];
  const lines = standings.lines.map((line) => ({
    ...line,
    label: statuses[line.status],
    figures: line.figures.map(({ text, share }, column) => ({
      text,
      heading: standings.headings[column + 2],
      percent: (100 * share).toFixed(1),
    })),
  }));
  const page = { ...standings, ...context, lines };
  return render(page, { footer });
}
