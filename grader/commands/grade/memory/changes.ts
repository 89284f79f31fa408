// Whose mark or code differs from the last run's, and why.
import type { Language } from "../../../base/language.ts";
import { formatNumber, formatScore } from "../../../base/numbers.ts";
import { clockTime } from "../../../base/text.ts";
import { abridge } from "../../../marks/text.ts";
import { labelOf } from "../../../report/messages/statuses.ts";
import type { Change } from "../../../report/run-history.ts";
import { changeMessages } from "./change-messages.ts";
import type { StudentRecord } from "./record.ts";
import type { ExerciseStanding, Standing } from "./standing.ts";

export interface ChangeContext {
  language: Language;
  seedChanged: boolean;
}

function manualReasons(
  subject: string | undefined,
  from: number | undefined,
  to: number | undefined,
  language: Language,
): string[] {
  const shown = (value: number | undefined): string | undefined => value?.toLocaleString(language);
  return from === to ? [] : [changeMessages[language].manual(subject, shown(from), shown(to))];
}

function exerciseReasons(id: string, before: StudentRecord, now: StudentRecord, context: ChangeContext): string[] {
  const { language, seedChanged } = context;
  const say = changeMessages[language];
  const [then, current] = [before.standing.exercises[id], now.standing.exercises[id]];
  const share = ({ automatic, maxScore }: ExerciseStanding): number =>
    Math.round(((automatic ?? -1) / (maxScore || 1)) * 50);
  const labels = [...new Set([then, current].map((each) => labelOf(each, language)))].join(" → ");
  const cause = !before.work ? "unknown" : seedChanged ? "seed" : "course";
  const reasons = manualReasons(id, then.manual, current.manual, language);
  if (then.maxScore !== current.maxScore)
    reasons.unshift(say.points(id, formatNumber(then.maxScore, language), formatNumber(current.maxScore, language)));
  if (before.standing.absent || now.standing.absent) return reasons;
  if (hasNewCode(id, before, now)) return [say.newCode(id, labels), ...reasons];
  const regraded = labels.includes("→") || (then.maxScore === current.maxScore && share(then) !== share(current));
  return regraded ? [say.regraded(id, labels, say.causes[cause]), ...reasons] : reasons;
}

function hasNewCode(id: string, { work: then }: StudentRecord, { work: now }: StudentRecord): boolean {
  return then !== undefined && now !== undefined && then.code[id] !== now.code[id];
}

function penaltyReasons(
  { timing: then, manual: wasManual }: Standing,
  { timing: now, manual }: Standing,
  language: Language,
): string[] {
  const say = changeMessages[language];
  const [from, to] = [then, now].map((timing) => formatNumber((timing?.penalty ?? 0) * 100, language));
  if (from === to || manual !== undefined) return [];
  const causes = [
    wasManual !== undefined && say.appliesAgain,
    !now && say.noDeadline,
    now && now.deadline !== then?.deadline && say.dueOn(clockTime(now.deadline)),
    now &&
      now.submitted !== then?.submitted &&
      (now.submitted ? say.sentOn(clockTime(now.submitted)) : say.timeUnknown),
  ].filter(Boolean);
  return [say.penalty(from, to, causes.join(", ") || say.policy)];
}

function reasonsFor(before: StudentRecord, now: StudentRecord, context: ChangeContext): string[] {
  const { language } = context;
  const say = changeMessages[language];
  const [then, current] = [before.standing, now.standing];
  const [had, has] = [then, current].map(({ exercises }) => Object.keys(exercises));
  const [added, removed] = [has.filter((id) => !had.includes(id)), had.filter((id) => !has.includes(id))];
  const reasons = [
    ...(then.absent === current.absent ? [] : [current.absent ? say.workGone : say.workAdded]),
    ...has.filter((id) => had.includes(id)).flatMap((id) => exerciseReasons(id, before, now, context)),
    ...(added.length > 0 ? [say.exercisesAdded(abridge(added))] : []),
    ...(removed.length > 0 ? [say.exercisesRemoved(abridge(removed))] : []),
    ...manualReasons(undefined, then.manual, current.manual, language),
    ...(current.absent ? [] : penaltyReasons(then, current, language)),
    ...(then.outOf === current.outOf ? [] : [say.scale]),
  ];
  if (reasons.length > 0) return reasons;
  if (current.absent) return [current.mark === null ? say.noLongerZero : say.absentZero];
  return [current.mark === null ? say.unreadable : then.mark === null ? say.readable : say.causes.course];
}

function shownMark({ standing }: StudentRecord, language: Language): string {
  return standing.mark === null ? "–" : formatScore(standing.mark, standing.outOf, language);
}

/** One side is missing for a student who joined or left the class. */
export function changeBetween(
  before: StudentRecord | undefined,
  now: StudentRecord | undefined,
  context: ChangeContext,
): Change | undefined {
  const { language } = context;
  const say = changeMessages[language];
  const student = now ?? before;
  if (!student) return undefined;
  const [from, to] = [before, now].map((each) => (each ? shownMark(each, language) : "–"));
  const presence = [before, now].map((each) => each?.standing.absent ?? true);
  const newCode = before && now && Object.keys(now.standing.exercises).some((id) => hasNewCode(id, before, now));
  if (from === to && presence[0] === presence[1] && !newCode) return undefined;
  const why = before && now ? reasonsFor(before, now, context) : [now ? say.joined : say.left];
  return { id: student.id, name: student.name, from, to, why };
}
