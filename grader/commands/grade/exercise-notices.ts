// A class that answered other exercises than those graded gets low marks, all of them wrong.
import { groupBy } from "../../base/group-by.ts";
import type { StudentResult } from "../../judge/result.ts";
import { statusGroupOf } from "../../report/statuses.ts";
import { gradeMessages } from "./messages.ts";
import type { GradeRequest } from "./request.ts";
import type { Survey } from "./survey.ts";

export function exerciseNotices(
  { exercises, ungraded: known = [], language }: GradeRequest,
  surveys: Survey[],
  students: StudentResult[],
): string[] {
  const graded = exercises.map(({ id }) => id);
  const messages = gradeMessages[language];
  const started = new Set(
    students.flatMap(({ exercises }) =>
      exercises.flatMap((each) => (statusGroupOf(each) === "untouched" ? [] : each.id)),
    ),
  );
  const unanswered = graded.filter((id) => !started.has(id));
  const answered = graded.filter((id) => started.has(id));
  const ungraded = groupBy(
    surveys.flatMap(({ sent }) => sent.filter((id) => !graded.includes(id) && !known.includes(id))),
    (id) => id,
  ).map(([id, senders]) => messages.sentBy(id, senders.length));
  return [
    ...(ungraded.length > 0 ? [messages.notGraded(ungraded.join(", "), graded.join(", "))] : []),
    ...(unanswered.length > 0 ? [messages.nobodySent(answered.join(", "), unanswered.join(", "))] : []),
  ];
}
