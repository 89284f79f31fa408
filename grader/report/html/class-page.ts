import { groupBy } from "../../base/group-by.ts";
import { clockTime } from "../../base/text.ts";
import type { Results } from "../../judge/result.ts";
import { feedbackMessages } from "../messages/feedback.ts";
import { classPageMessages } from "../messages/pages.ts";
import { statusLabels } from "../messages/statuses.ts";
import { attentionGroups } from "./class-attention.ts";
import { changesView, type FolderFacts } from "./class-changes.ts";
import { commonestMistakes, summariseExercises } from "./class-exercises.ts";
import { studentRow } from "./class-grid.ts";
import { peopleOf } from "./class-people.ts";
import { spreadOf } from "./class-spread.ts";
import { everyVerdict } from "./exercise-view.ts";
import { definePage } from "./templates.ts";

const render = definePage({ body: "class", styles: ["class.css", "grid.css"], scripts: ["grid.js"] });

const mistakesToReteach = 3;

export function renderClassPage(results: Results, folder: FolderFacts = { kept: [] }): string {
  const { course, language, students } = results;
  const words = { ...classPageMessages[language], passed: statusLabels[language].passed };
  const people = peopleOf(students, language);
  const exercises = summariseExercises(people, language);
  const exerciseIds = exercises.map(({ id }) => id);
  const rows = people.map((person) => studentRow(person, exerciseIds, language));
  const absent = students.filter((student) => student.absent).length;
  const late = students.filter(({ timing }) => timing?.daysLate).length;
  const due = students.find(({ timing }) => timing && !timing.extended)?.timing?.deadline;
  const timeSources = groupBy(
    students.flatMap(({ timing }) => timing ?? []),
    ({ source }) => source,
  ).map(([source, timings]) => `${words.timeSources[source]} (${timings.length})`);
  const page = {
    title: `${words.title} · ${course}`,
    language,
    course,
    facts: [
      words.studentCount(students.length),
      absent > 0 && words.absentCount(absent),
      due && words.dueOn(clockTime(due)),
      late > 0 && words.lateCount(late),
      folder.kept.length > 0 && words.keptCount(folder.kept.length),
      words.exerciseCount(exercises.length),
      results.layout?.name,
      timeSources.length > 0 && words.timesUsed(timeSources.join(", ")),
    ].filter(Boolean),
    attention: attentionGroups(results, people, folder),
    changes: changesView(folder.history, people, language),
    spread: spreadOf(students, language),
    reteach: commonestMistakes(exercises, mistakesToReteach),
    exercises,
    tracks: groupBy(exercises, ({ track }) => track ?? feedbackMessages[language].otherTrack).map(
      ([title, members]) => ({ title, members }),
    ),
    rows,
    legend: everyVerdict(language),
    anyManual: rows.some(({ cells }) => cells.some((cell) => cell?.manual)),
  };
  return render(page, words);
}
