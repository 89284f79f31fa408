// Every notice of a run, those that may spoil the whole class's marks first.
import type { StudentResult } from "../../judge/result.ts";
import { noticeAbout } from "../../marks/labels.ts";
import { listedMarkNotices } from "../../marks/listed-marks.ts";
import { exerciseNotices } from "./exercise-notices.ts";
import type { Review } from "./memory/review-run.ts";
import { gradeMessages } from "./messages.ts";
import type { PreparedClass } from "./prepare-class.ts";
import type { GradeRequest } from "./request.ts";
import { feedbackNotices } from "./uploads.ts";

export function classNotices(
  { plan, members, notices }: PreparedClass,
  students: StudentResult[],
  review: Review,
  request: GradeRequest,
): string[] {
  const { language } = request;
  const unread = students.filter(({ absent, score, mark }) => !absent && score !== null && mark?.value === null);
  return [
    ...exerciseNotices(request, members, students),
    ...notices,
    ...review.notices,
    ...plan.notices,
    ...(plan.roster ? listedMarkNotices({ ...plan, roster: plan.roster }, students, review.left, language) : []),
    ...noticeAbout(unread, gradeMessages[language].unreadWork),
    ...feedbackNotices(plan, language),
  ];
}
