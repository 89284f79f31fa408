// What a student's page shows of one exercise. Fields are picked one by one, so that the teacher's never get there.
import type { Language } from "../../base/language.ts";
import { formatNumber, formatScore } from "../../base/numbers.ts";
import { type Counterexample, type ExerciseResult, type ManualMark, statuses } from "../../judge/result.ts";
import { feedbackMessages } from "../messages/feedback.ts";
import { studentPageMessages } from "../messages/pages.ts";
import { type Labelled, labelOf } from "../messages/statuses.ts";
import { prerequisiteOf } from "../next-step.ts";
import { signOf } from "../statuses.ts";
import { type CostView, costView } from "./cost-view.ts";
import { type FigureView, figureView } from "./figure-view.ts";
import { type ListedFile, type Listing, listingsOf } from "./listings.ts";

export interface FunctionVerdict extends Pick<ExerciseResult, "status"> {
  sign: string;
  label: string;
}

export interface TeacherWords {
  comment?: string;
  /** Says that the mark is the teacher's, and what it replaced. */
  override?: string;
  outdated?: string;
}

export interface ExerciseView
  extends FunctionVerdict,
    Pick<ExerciseResult, "id" | "title" | "message" | "hint" | "notes" | "warnings" | "parting"> {
  score: string;
  review?: { reason?: string };
  teacher?: TeacherWords;
  startWith?: { id: string; sentence: string };
  functions: (FunctionVerdict & { name: string })[];
  example?: Counterexample;
  figure?: FigureView;
  cost?: CostView;
  listings: Listing[];
}

export function verdictOf(exercise: Labelled, language: Language): FunctionVerdict {
  return { status: exercise.status, sign: signOf(exercise), label: labelOf(exercise, language) };
}

/** For a legend. */
export function everyVerdict(language: Language): FunctionVerdict[] {
  const kinds = statuses.flatMap((status): Labelled[] =>
    status === "over-budget" ? [{ status }, { status, overBudgetReason: "not-this-algorithm" }] : [{ status }],
  );
  return kinds.map((kind) => verdictOf(kind, language));
}

export function teacherWords(manual: ManualMark | undefined, language: Language): TeacherWords | undefined {
  const words = studentPageMessages[language];
  const outdated = manual?.outdated ? words.onEarlierCode : undefined;
  if (!manual?.overridden) return manual?.comment ? { comment: manual.comment, outdated } : undefined;
  const replaced =
    manual.automatic === null ? "" : ` (${words.automaticWas(formatNumber(manual.automatic, language))})`;
  return { comment: manual.comment, override: words.setByTeacher + replaced, outdated };
}

export function exerciseView(
  exercise: ExerciseResult,
  { exercises, files, language }: { exercises: ExerciseResult[]; files: ListedFile[]; language: Language },
): ExerciseView {
  const { id, title, message, hint, notes, warnings, functions, counterexample: example } = exercise;
  const earlier = prerequisiteOf(exercise, exercises);
  const functionsDiffer = functions.some(({ status }) => status !== exercise.status);
  return {
    ...verdictOf(exercise, language),
    id,
    title,
    message,
    hint,
    notes,
    warnings,
    parting: exercise.parting,
    score: formatScore(exercise.score, exercise.maxScore, language),
    review: exercise.needsReview && !exercise.manual?.overridden ? { reason: exercise.reviewReason } : undefined,
    teacher: teacherWords(exercise.manual, language),
    startWith: earlier && { id: earlier.id, sentence: feedbackMessages[language].startWith(earlier.title) },
    functions: functionsDiffer
      ? functions.map((each) => ({
          name: each.name,
          ...verdictOf(each.status === exercise.status ? exercise : each, language),
        }))
      : [],
    example: example?.flaw && message.includes(example.flaw) ? { ...example, flaw: undefined } : example,
    figure: example?.figure && figureView(example.figure, language),
    cost: exercise.cost && costView(exercise.cost, language),
    listings: listingsOf(exercise, files),
  };
}
