// Which of the platforms' uploads a class gets.
import type { Language } from "../../base/language.ts";
import type { Student } from "../../marks/enrol.ts";
import { noticeAbout } from "../../marks/labels.ts";
import type { MarkingPlan } from "../../marks/plan.ts";
import { platforms } from "../../platforms/index.ts";
import type { FeedbackUpload, MarksUpload } from "../../platforms/platform.ts";

export interface FeedbackZip {
  upload: FeedbackUpload;
  pages: { path: string; student: Student }[];
}

export function marksUpload({ roster }: MarkingPlan): MarksUpload | undefined {
  return platforms.find(({ name }) => name === roster?.platform)?.roster?.upload;
}

/** Those that have a page to hold. */
export function feedbackZips({ roster, students }: MarkingPlan): FeedbackZip[] {
  return platforms
    .flatMap(({ feedback }) => feedback ?? [])
    .map((upload) => ({
      upload,
      pages: students.flatMap((student) => upload.pathsFor(student, roster).map((path) => ({ path, student }))),
    }))
    .filter(({ pages }) => pages.length > 0);
}

/** About the students whom their own platform cannot hand a page. */
export function feedbackNotices({ roster, students }: MarkingPlan, language: Language): string[] {
  return platforms.flatMap(({ name, feedback }) => {
    if (!feedback) return [];
    const left = students.filter(
      (student) => student.entry?.platform === name && feedback.pathsFor(student, roster).length === 0,
    );
    return noticeAbout(left, (names) => feedback.undeliverable(names, language));
  });
}
