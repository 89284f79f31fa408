import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { renderMatrix } from "../../grader/commands/verify/matrix.ts";
import { verifyCourse } from "../../grader/commands/verify/verify-course.ts";
import { readHidden } from "../../grader/course/exercise-files.ts";
import { course, pool } from "../support/grading.ts";

it("docs/verify.md shows which references pass as which exercises", async () => {
  const related = course.exercises.filter((exercise) => readHidden(course, exercise).kind);
  const matrix = renderMatrix(await verifyCourse(course, related, pool));
  const path = join(course.folder, "docs", "verify.md");
  const page = readFileSync(path, "utf8").replace(/(<!-- matrix.*?-->).*(<!-- \/matrix)/s, `$1\n\n${matrix}\n$2`);
  expect(page).toContain(matrix);
  await expect(page).toMatchFileSnapshot(path);
});
