// Classroom 50's result.json. It takes whole numbers only, and no other key at the top level.
import type { StudentResult } from "../../judge/result.ts";
import { roundScore } from "../../judge/score.ts";

export const classroomSchema = "classroom50/result/v1";

export function classroomResult({ exercises }: StudentResult, env: NodeJS.ProcessEnv, now: Date): string {
  // The scale depends on the course alone, so that it is the same for every student.
  const makesWhole = (scale: number): boolean =>
    exercises.every(({ maxScore }) => Number.isInteger(roundScore(maxScore * scale)));
  const scale = [1, 10].find(makesWhole) ?? 100;
  const whole = (points: number | null): number => Math.floor(roundScore((points ?? 0) * scale));
  const tests = exercises.map(({ id, status, score, maxScore }) => ({
    "test-name": id,
    passed: status === "passed",
    score: whole(score),
    "max-score": whole(maxScore),
    status,
  }));
  const result = {
    schema: classroomSchema,
    classroom: env.CLASSROOM ?? "",
    assignment: env.ASSIGNMENT ?? "",
    submission: env.SUBMISSION_TAG ?? "",
    commit: env.COMMIT_URL ?? "",
    release: env.RELEASE_URL ?? "",
    review: env.REVIEW_URL || env.COMMIT_URL || "",
    datetime: now.toISOString().replace(/\.\d+Z$/, "Z"),
    score: tests.reduce((sum, test) => sum + test.score, 0),
    "max-score": tests.reduce((sum, test) => sum + test["max-score"], 0),
    tests,
  };
  return `${JSON.stringify(result, null, 2)}\n`;
}
