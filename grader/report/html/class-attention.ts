// Whatever needs a person, most urgent first. The same thing said of many students is one item.
import { groupBy } from "../../base/group-by.ts";
import type { ExerciseResult, Results } from "../../judge/result.ts";
import { classPageMessages } from "../messages/pages.ts";
import type { FolderFacts } from "./class-changes.ts";
import { type Mention, mention, type Person } from "./class-people.ts";

interface Concern {
  text: string;
  exercise?: string;
  who?: Mention;
}

export interface AttentionGroup {
  title: string;
  count: number;
  open: boolean;
  /** The text is a trace or a path, not a sentence. */
  literal: boolean;
  items: { text: string; exercise?: string; who: Mention[] }[];
}

const maxUnfolded = 6;

function group(title: string, concerns: Concern[], literal = false): AttentionGroup {
  const items = groupBy(concerns, ({ exercise, text }) => `${exercise} ${text}`).map(([, same]) => ({
    text: same[0].text,
    exercise: same[0].exercise,
    who: same.flatMap(({ who }) => who ?? []),
  }));
  return { title, count: concerns.length, open: concerns.length <= maxUnfolded, literal, items };
}

export function attentionGroups(results: Results, people: Person[], { similarity }: FolderFacts): AttentionGroup[] {
  const words = classPageMessages[results.language];
  const ofClass = (texts: string[] = []): Concern[] => texts.map((text) => ({ text }));
  const ofStudents = (field: "problems" | "unplaced"): Concern[] =>
    people.flatMap((person) => person.student[field].map((text) => ({ text, who: mention(person) })));
  // A mark set by hand means that a person has already looked.
  const unsettled = people.filter(({ student }) => !student.mark?.manual?.overridden);
  const ofExercises = (concern: (exercise: ExerciseResult) => string | false | undefined): Concern[] =>
    unsettled.flatMap((person) =>
      person.student.exercises.flatMap((exercise) => {
        const text = !exercise.manual?.overridden && concern(exercise);
        return typeof text === "string" ? [{ text, exercise: exercise.id, who: mention(person, exercise.id) }] : [];
      }),
    );
  const graderErrors = ofExercises((each) => each.status === "grader-error" && (each.graderError ?? each.message));
  const reviews = ofExercises(
    (each) => each.needsReview && each.status !== "grader-error" && (each.reviewReason ?? each.message),
  );
  const ambiguous = ofExercises((each) => each.ambiguous && (each.notes ?? []).join(" "));
  const { file = "", pairs = 0, identical = 0 } = similarity ?? {};
  const alike = pairs + identical > 0 ? [{ text: words.alike(pairs, identical), who: { name: file, href: file } }] : [];
  return [
    group(words.graderErrors, graderErrors, true),
    group(words.notices, ofClass(results.notices)),
    group(words.problems, ofStudents("problems")),
    group(words.reviews, reviews),
    group(words.ambiguous, ambiguous),
    group(words.similarWork, alike),
    group(words.unplacedInClass, ofClass(results.unplaced), true),
    group(words.unplaced, ofStudents("unplaced"), true),
  ].filter(({ count }) => count > 0);
}
