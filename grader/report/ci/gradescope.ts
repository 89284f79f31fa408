import { type Language, labelled } from "../../base/language.ts";
import type { GradedStudent } from "../../judge/result.ts";
import { roundScore } from "../../judge/score.ts";
import { labelOf } from "../messages/statuses.ts";
import { palette } from "../terminal/colour.ts";
import { describeFailure, sentence } from "../terminal/failure.ts";

/** Gradescope's results.json for a student with no grader error. Every format is `text`: its default renders HTML. */
export function gradescopeResults(
  { result, sources }: GradedStudent,
  { language, outOf }: { language: Language; outOf?: number },
): object {
  const scaled = (points: number | null): number =>
    roundScore((points ?? 0) * (outOf === undefined ? 1 : outOf / (result.maxScore || 1)));
  const style = { paint: palette(false), language };
  return {
    score: scaled(result.score),
    output: result.problems.flatMap((problem) => sentence(problem)).join("\n"),
    output_format: "text",
    test_output_format: "text",
    test_name_format: "text",
    visibility: "visible",
    stdout_visibility: "hidden",
    tests: result.exercises.map((exercise, index) => ({
      number: String(index + 1),
      name: labelled(exercise.title, labelOf(exercise, language), language),
      status: exercise.status === "passed" ? "passed" : "failed",
      score: scaled(exercise.score),
      max_score: scaled(exercise.maxScore),
      output: [
        ...describeFailure(exercise, sources, style),
        ...(exercise.notes ?? []).flatMap((note) => sentence(note, "  ")),
      ].join("\n"),
      extra_data: { id: exercise.id, status: exercise.status, needsReview: exercise.needsReview },
    })),
  };
}
