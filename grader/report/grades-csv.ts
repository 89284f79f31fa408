import type { Language } from "../base/language.ts";
import type { Results, StudentResult } from "../judge/result.ts";
import { roundScore } from "../judge/score.ts";
import { hasManualMark } from "../marks/final-mark.ts";
import { localSeparator, numberCell, toCsv } from "../marks/write-csv.ts";
import { gradesCsvMessages } from "./messages/grades-csv.ts";

function remarks(student: StudentResult, language: Language): string {
  const words = gradesCsvMessages[language].remarks;
  const { exercises } = student;
  const applicable = [
    student.absent && (student.workNotFound ? words.workNotFound : words.absent),
    student.problems.length > 0 && words.unreadable,
    exercises.some(({ status }) => status === "grader-error") && words.graderError,
    exercises.some(({ needsReview }) => needsReview) && words.review,
    hasManualMark(student) && words.manual,
    Boolean(student.timing?.daysLate) && words.late,
  ];
  return applicable.filter(Boolean).join(" / ");
}

export function gradesCsv({ students, language }: Results, exerciseIds: string[]): string {
  const separator = localSeparator(language);
  const { before, after } = gradesCsvMessages[language].headings;
  const rows = students.map((student) => {
    const { exercises, score, maxScore, timing, mark } = student;
    const totals = [score, maxScore, roundScore((timing?.penalty ?? 0) * 100), mark?.value, mark?.outOf];
    const numbers = [...exercises.map((exercise) => exercise.score), ...totals];
    const cells = numbers.map((value) => numberCell(value, separator));
    return [student.id, student.name, ...cells, remarks(student, language)];
  });
  return toCsv([[...before, ...exerciseIds, ...after], ...rows], separator);
}
