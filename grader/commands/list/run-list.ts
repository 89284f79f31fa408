import type { Language } from "../../base/language.ts";
import type { Course } from "../../course/course.ts";
import { inLanguage } from "../../course/text.ts";
import { pointsFor } from "../../judge/score.ts";
import { supportsColour } from "../../report/terminal/colour.ts";
import { renderExerciseList } from "../../report/terminal/exercise-list.ts";

export interface ListRequest {
  course: Course;
  language: Language;
  json?: boolean;
}

export function runList({ course, language, json }: ListRequest): void {
  const entries = course.exercises.map(({ id, track, definition }) => ({
    id,
    title: inLanguage(definition().title, language),
    track: track && inLanguage(track, language),
    functions: Object.keys(definition().functions),
    buildsOn: definition().buildsOn ?? [],
    points: pointsFor(id, course.settings),
  }));
  if (json) console.log(JSON.stringify(entries, null, 2));
  else process.stdout.write(renderExerciseList(entries, { language, colour: supportsColour(process.stdout) }));
}
