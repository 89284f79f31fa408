import type { Language } from "../../base/language.ts";
import type { ExerciseResult, GradedStudent } from "../../judge/result.ts";
import { palette } from "../terminal/colour.ts";
import { describeFailure } from "../terminal/failure.ts";

/** What the terminal says of an exercise, without colour or margin. A student's text in it is already made safe. */
export function plainFailure(exercise: ExerciseResult, { sources }: GradedStudent, language: Language): string {
  return describeFailure(exercise, sources, { paint: palette(false), language })
    .map((line) => line.replace(/^ {2}/, ""))
    .join("\n");
}
