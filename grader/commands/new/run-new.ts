import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ts } from "ts-morph";
import { UsageError } from "../../base/errors.ts";
import type { Language } from "../../base/language.ts";
import type { Course } from "../../course/course.ts";
import { courseFile } from "../../course/location.ts";
import { exerciseId } from "../../course/schema.ts";
import { render, write } from "../shared/scaffold.ts";
import { authoringMessages } from "../shared/scaffold-messages.ts";
import { DecisionFile } from "../shared/trust/decisions.ts";
import { withExercise } from "./tracks.ts";

export interface NewRequest {
  course: Course;
  id: string;
  language: Language;
}

const reservedByWindows = /^(con|prn|aux|nul|com\d|lpt\d)$/;
const maxIdLength = 60;

function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

/** `binary-search` gives `binarySearch`; `2-sum` and `delete` cannot name a function, and get a prefix. */
function functionName(id: string): string {
  const name = id.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const token = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, name).scan();
  const usable = token === ts.SyntaxKind.Identifier && !["eval", "arguments"].includes(name) && !(name in {});
  return usable ? name : `solve${capitalised(name)}`;
}

/** An exercise that no track lists is in the course all the same, and comes last. */
function addToLastTrack(course: Course, id: string, language: Language): void {
  const path = join(course.folder, courseFile);
  if (!existsSync(path) || course.exercises.some((exercise) => exercise.id === id)) return;
  const bytes = readFileSync(path);
  const edited = isUtf8(bytes) ? withExercise(bytes.toString(), id) : undefined;
  if (edited) write(path, edited, language);
}

/** Gives the lines to print. */
export function newExercise(course: Course, id: string, language: Language): string[] {
  const say = authoringMessages[language];
  if (!exerciseId.safeParse(id).success || reservedByWindows.test(id) || id.length > maxIdLength) {
    throw new UsageError(say.badId(id));
  }
  const taken = [`exercises/${id}`, `reference/${id}`].find((path) => existsSync(join(course.folder, path)));
  if (taken) throw new UsageError(say.taken(taken));
  const values = { id, name: functionName(id), title: capitalised(id.replaceAll("-", " ")) };
  const templates = {
    [`exercises/${id}/statement.md`]: `statement.${language}.md`,
    [`exercises/${id}/stub.ts`]: "stub.ts",
    [`exercises/${id}/exercise.ts`]: "exercise.ts",
    [`exercises/${id}/hidden.ts`]: "hidden.ts",
    [`reference/${id}/solution.ts`]: "solution.ts",
    [`reference/${id}/right/variant.ts`]: "variant.ts",
    [`reference/${id}/wrong/mistake.ts`]: "mistake.ts",
  };
  for (const [path, template] of Object.entries(templates)) {
    write(join(course.folder, path), render(`exercise/${template}`, values), language);
  }
  addToLastTrack(course, id, language);
  return [...Object.keys(templates), say.exerciseAdded(id)];
}

export function runNew({ course, id, language }: NewRequest): void {
  const file = new DecisionFile(course.folder);
  const decision = file.read();
  console.log(newExercise(course, id, language).join("\n"));
  // A decision is tied to exercises/, which the first exercise creates.
  if (typeof decision === "object") file.write(decision);
}
