import type { Language } from "../../base/language.ts";
import type { Course, Exercise } from "../../course/course.ts";
import { readStatement, readStub } from "../../course/exercise-files.ts";
import { supportsColour } from "../../report/terminal/colour.ts";
import { renderStatement } from "../../report/terminal/statement.ts";

export interface ShowRequest {
  course: Course;
  exercise: Exercise;
  language: Language;
  /** Print the stub in place of the statement. */
  stub?: boolean;
}

export function runShow({ course, exercise: { id }, language, stub }: ShowRequest): void {
  const terminal = { colour: supportsColour(process.stdout), width: Math.min(process.stdout.columns || 80, 100) };
  process.stdout.write(
    stub ? readStub(course, id).text : renderStatement(readStatement(course, id, language), terminal),
  );
}
