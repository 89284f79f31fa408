// The similarity report: for the teacher only, and no part of any mark. Import it on demand, since it loads a parser.
import { inLanguage } from "../../course/text.ts";
import { findAnswers } from "../../intake/answers.ts";
import type { Submission } from "../../intake/submission.ts";
import type { StudentResult } from "../../judge/result.ts";
import { compareClass } from "../../judge/similarity/compare-class.ts";
import { type HandIn, handInOf } from "../../judge/similarity/hand-in.ts";
import { renderSimilarityPage } from "../../report/html/similarity-page.ts";
import type { CourseRequest } from "../shared/course-request.ts";

/** `flagged` holds the ids of students, most alike first. The page links to each `result.report`. */
export async function similarityReport(
  students: AsyncIterable<{ submission: Submission; result: StudentResult }>,
  request: CourseRequest,
): Promise<{ html: string; flagged: [string, string][]; identical: number }> {
  const { course, exercises, language } = request;
  const handIns: HandIn[] = [];
  const people: StudentResult[] = [];
  const titles = new Map<string, string>();
  for await (const { submission, result } of students) {
    handIns.push(handInOf(findAnswers(submission, course), result));
    people.push({ ...result, exercises: [] });
    for (const { id, title } of result.exercises) titles.set(id, title);
  }
  const exerciseIds = exercises.map(({ id }) => id);
  const similarity = await compareClass(handIns, course, exerciseIds);
  const context = { course: inLanguage(course.title, language), language, students: people, titles };
  return {
    html: renderSimilarityPage(similarity, context),
    flagged: similarity.flagged.map((pair) => pair.students),
    identical: similarity.identical.filter(({ helper }) => !helper).length,
  };
}
