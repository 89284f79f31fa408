import { groupBy } from "../../base/group-by.ts";
import type { Language } from "../../base/language.ts";
import { formatNumber, formatPercent, formatScore } from "../../base/numbers.ts";
import type { GradedStudent, StudentResult } from "../../judge/result.ts";
import { feedbackMessages } from "../messages/feedback.ts";
import { studentPageMessages } from "../messages/pages.ts";
import { nextStep } from "../next-step.ts";
import { inStatusGroup, markOf, statusGroupOf } from "../statuses.ts";
import { everyVerdict, exerciseView, teacherWords } from "./exercise-view.ts";
import { listFiles, wholeListing } from "./listings.ts";
import { replayView } from "./replay-view.ts";
import { definePage } from "./templates.ts";

const styles = ["student.css", "exercise.css", "figures.css", "source.css"];
const render = definePage({ body: "student", styles });
const renderWithReplays = definePage({ body: "student", styles: [...styles, "replay.css"], scripts: ["replay.js"] });

const sectionOrder = ["failed", "ungraded", "passed", "untouched"] as const;
// More failures than this start folded, each still showing its verdict.
const maxUnfolded = 4;

/** How the mark came about, in a few short phrases. */
function markFacts(student: StudentResult, language: Language): string[] {
  const words = studentPageMessages[language];
  const { exercises, score, maxScore, timing } = student;
  const { value, outOf } = markOf(student);
  const facts = [words.passedCount(inStatusGroup(exercises, "passed").length, exercises.length)];
  if (score !== null && value !== null && (score !== value || maxScore !== outOf)) {
    facts.push(words.pointsEarned(formatScore(score, maxScore, language)));
  }
  if (timing?.penalty && !student.mark?.manual?.overridden) {
    facts.push(words.latePenalty(formatPercent(timing.penalty, language)));
  }
  return facts;
}

export function renderStudentPage(graded: GradedStudent, context: { course: string; language: Language }): string {
  const { course, language } = context;
  const student = graded.result;
  const { exercises } = student;
  const words = { ...feedbackMessages[language], ...studentPageMessages[language] };
  const started = exercises.filter((exercise) => statusGroupOf(exercise) !== "untouched");
  const shownPaths = new Set(started.flatMap(({ file, location }) => [file, location?.file]));
  const files = listFiles(graded.sources.filter(({ path }) => shownPaths.has(path)));
  const nextId = nextStep(exercises)?.id;
  const failed = inStatusGroup(exercises, "failed").slice(0, maxUnfolded);
  const views = exercises.map((exercise) => {
    const view = exerciseView(exercise, { exercises, files, language });
    const group = statusGroupOf(exercise);
    const replay = graded.replays?.[exercise.id];
    return {
      ...view,
      replay: replay && replayView(replay, graded.sources, language),
      group,
      track: exercise.track ?? words.otherTrack,
      verdictShown: group === "failed" || group === "ungraded",
      open: view.id === nextId || failed.includes(exercise) || Boolean(view.teacher) || exercises.length === 1,
    };
  });
  const next = views.find(({ id }) => id === nextId);
  const { value, outOf } = markOf(student);
  const page = {
    title: `${student.name} · ${course}`,
    language,
    course,
    name: student.name,
    mark: value === null ? undefined : { value: formatNumber(value, language), outOf: formatNumber(outOf, language) },
    facts: markFacts(student, language),
    absent: student.absent,
    markPending: value === null && student.score === null,
    timing: student.timing?.summary,
    teacher: teacherWords(student.mark?.manual, language),
    problems: student.problems,
    unplaced: student.unplaced,
    next: next && !student.absent && { ...next, heading: next.group === "failed" ? words.nextToFix : words.nextToDo },
    allPassed: views.length > 0 && views.every(({ group }) => group === "passed"),
    tracks: groupBy(views.length > 1 ? views : [], ({ track }) => track).map(([title, members]) => ({
      title,
      members,
      passed: members.filter(({ group }) => group === "passed").length,
    })),
    legend: everyVerdict(language).filter(({ label }) => views.some((view) => view.label === label)),
    sections: sectionOrder
      .map((group) => ({ group, title: words[group], members: views.filter((view) => view.group === group) }))
      .filter(({ members }) => members.length > 0),
    longFiles: files
      .filter(({ anchor }) => anchor)
      .map((file) => ({
        ...wholeListing(file),
        anchor: file.anchor,
        length: words.lineCount(file.lines.length),
      })),
  };
  return (views.some(({ replay }) => replay) ? renderWithReplays : render)(page, words);
}
