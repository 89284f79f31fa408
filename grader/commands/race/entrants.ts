// Who runs in a race: each function that the course enters, as the student wrote it and as the reference has it.
import { allOnceSettled } from "../../base/concurrency.ts";
import type { Language } from "../../base/language.ts";
import type { Exercise } from "../../course/course.ts";
import type { FunctionDefinition } from "../../course/define.ts";
import { readReference } from "../../course/exercise-files.ts";
import { compileCourseFile } from "../../judge/pack/answers.ts";
import type { Packs } from "../../judge/pack/packs.ts";
import type { StudentWork } from "../../judge/student-work.ts";
import type { Entry } from "../../report/race/result.ts";
import type { Pool } from "../../sandbox/pool.ts";
import type { Program } from "../../sandbox/program.ts";
import { programsFor } from "../shared/student-programs.ts";

export interface Entrant {
  exercise: Exercise;
  name: string;
  definition: FunctionDefinition;
  author: Entry["author"];
  program: Program;
}

/** An exercise may borrow a search's definition and add a parameter that a race cannot supply. */
function races({ race, params }: FunctionDefinition): boolean {
  return race?.("a", "a").length === params.length;
}

export async function findEntrants(
  work: StudentWork,
  exercises: Exercise[],
  { packs, pool, references, language }: { packs: Packs; pool: Pool; references: boolean; language: Language },
): Promise<Entrant[]> {
  const entrantsOf = async (exercise: Exercise): Promise<Entrant[]> => {
    const functions = Object.entries(exercise.definition().functions).filter(([, definition]) => races(definition));
    if (functions.length === 0) return [];
    const own = await programsFor(work, exercise, { packs, pool, language });
    const reference =
      references && !packs.isPublished(exercise)
        ? await pool.use((sandbox) => compileCourseFile(sandbox, readReference(packs.course, exercise.id)))
        : undefined;
    return functions.flatMap(([name, definition]) => {
      const entrant = (author: Entry["author"], program?: Program): Entrant[] =>
        program ? [{ exercise, name, definition, author, program }] : [];
      return [...entrant("student", own.get(name)), ...entrant("reference", reference)];
    });
  };
  return (await allOnceSettled(exercises.map(entrantsOf))).flat();
}
