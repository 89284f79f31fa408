// Finds the student's functions for commands that run them without grading them.
import { realpathSync } from "node:fs";
import type { Language } from "../../base/language.ts";
import type { Exercise } from "../../course/course.ts";
import { findAnswers } from "../../intake/answers.ts";
import { readStudent } from "../../intake/read-student.ts";
import { choiceFor, chooseFiles, isStub } from "../../judge/choose-files.ts";
import type { Packs } from "../../judge/pack/packs.ts";
import type { StudentWork } from "../../judge/student-work.ts";
import { filesOf } from "../../judge/student-work.ts";
import { compileFiles } from "../../sandbox/compile.ts";
import type { Pool } from "../../sandbox/pool.ts";
import { linkerFor, type Program } from "../../sandbox/program.ts";

/** With no path, this folder; but a teacher's course holds references and samples, and nobody's work. */
export async function readWork(paths: string[], packs: Packs): Promise<StudentWork> {
  const { folder, exercises } = packs.course;
  const inCourse = realpathSync(folder) === realpathSync(".") && !exercises.some((each) => packs.isPublished(each));
  const nobody = { id: "", name: "", files: [], problems: [] };
  return findAnswers(
    paths.length === 0 && inCourse
      ? nobody
      : await readStudent(
          paths,
          exercises.map(({ id }) => id),
        ),
    packs.course,
  );
}

/** The program that grading would choose for each function of the exercise that the student has started. */
export async function programsFor(
  work: StudentWork,
  exercise: Exercise,
  { packs, pool, language }: { packs: Packs; pool: Pool; language: Language },
): Promise<Map<string, Program>> {
  const candidates = work.candidates.get(exercise.id) ?? [];
  if (candidates.length === 0) return new Map();
  const suites = await packs.suites(exercise);
  const files = filesOf(candidates);
  const { attempts } = chooseFiles(
    candidates,
    linkerFor(await pool.use((sandbox) => compileFiles(sandbox, files, language))),
    suites,
  );
  if (attempts.length === 0) return new Map();
  return new Map(
    suites.flatMap((suite) => {
      const { program } = choiceFor(attempts, suite, suites);
      return isStub(program[0], suite) ? [] : [[suite.name, program] as const];
    }),
  );
}
