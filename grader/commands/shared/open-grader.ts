import { digest } from "../../base/digest.ts";
import { buildStamp } from "../../base/installation.ts";
import { findAnswers } from "../../intake/answers.ts";
import { judgeStudent } from "../../judge/judge-student.ts";
import { defaultSeed, Packs } from "../../judge/pack/packs.ts";
import { Pool } from "../../sandbox/pool.ts";
import type { Grader, GraderOptions } from "./grader.ts";

/** On a pool that the caller closes. No subprocess starts, and no pack is read, until a student needs it. */
export function graderOn(pool: Pool, { course, exercises, language, seed = defaultSeed }: GraderOptions): Grader {
  const packs = new Packs(course, pool);
  const { strictTypes, feedback } = course.settings;
  const { sources } = buildStamp();
  return {
    jobs: pool.size,
    fingerprint(id) {
      const exercise = course.exercises.find((each) => each.id === id);
      return digest(
        sources,
        exercise && packs.verdictDigest(exercise),
        exercise?.track,
        seed,
        language,
        strictTypes,
        feedback,
      );
    },
    grade(submission, only) {
      const wanted = exercises.filter(({ id }) => only?.includes(id) ?? true);
      return judgeStudent(findAnswers(submission, course), wanted, { packs, pool, language, seed });
    },
    close: async () => {},
  };
}

/** On this machine's cores. */
export function openGrader(options: GraderOptions): Grader {
  const pool = new Pool(options.jobs);
  return { ...graderOn(pool, options), close: () => pool.close() };
}
