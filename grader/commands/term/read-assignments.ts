// The output folders that a term is made of, each named as `folder` or `folder=weight`.
import { existsSync, realpathSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { statIfPresent } from "../../base/files.ts";
import { groupBy } from "../../base/group-by.ts";
import { readJsonFile } from "../../base/json-file.ts";
import type { Language } from "../../base/language.ts";
import { formatNumber } from "../../base/numbers.ts";
import { commonFolder, portablePath } from "../../base/paths.ts";
import { type Results, resultsSchema } from "../../judge/result.ts";
import { awaitsReview } from "../../marks/final-mark.ts";
import { manualFile } from "../../marks/manual-form.ts";
import type { Assignment } from "../../marks/term/term-sheet.ts";
import { parseNumber } from "../../marks/text.ts";
import { readOptions } from "../grade/store/options-file.ts";
import { localized, termCommandMessages } from "./messages.ts";

export interface AssignmentFolder extends Assignment {
  folder: string;
  inPercent: boolean;
}

/** Copying a folder gives its files times this far apart. */
const copyingMs = 2000;

function splitWeight(text: string): Pick<AssignmentFolder, "folder" | "weight" | "inPercent"> {
  const [, folder, figure, percent] = (!existsSync(text) && /^(.+)=(.*?)(%?)$/.exec(text)) || ["", text, "1", ""];
  const weight = parseNumber(figure);
  if (weight === undefined) throw new UsageError(localized((m) => m.badWeight(text)));
  return { folder, weight, inPercent: percent !== "" };
}

async function readResults(folder: string): Promise<Results> {
  const path = join(folder, "results.json");
  const results = await readJsonFile(
    path,
    resultsSchema,
    (problem) => new UsageError(localized((m) => m.unreadable(path, problem))),
  );
  if (!results) throw new UsageError(localized((m) => m.notGraded(folder)));
  return results;
}

/** The folders' own names, or their paths where those are alike, as in `lab1/marks` and `lab2/marks`. */
function titlesOf(folders: string[]): string[] {
  const paths = folders.map((folder) => resolve(folder));
  const names = paths.map((path) => basename(path));
  return new Set(names).size === names.length ? names : paths.map((path) => portablePath(commonFolder(paths), path));
}

export async function readAssignments(named: string[]): Promise<AssignmentFolder[]> {
  const weighted = named.map(splitWeight);
  if (weighted.every(({ weight }) => weight === 0)) throw new UsageError(localized((m) => m.noWeight));
  const plain = weighted.some(({ inPercent }) => inPercent) && weighted.find(({ inPercent }) => !inPercent);
  if (plain) throw new UsageError(localized((m) => m.someUnweighted(plain.folder)));
  const titles = titlesOf(weighted.map(({ folder }) => folder));
  const assignments: AssignmentFolder[] = [];
  for (const [at, each] of weighted.entries()) {
    const results = await readResults(each.folder);
    if (assignments.some(({ folder }) => realpathSync(folder) === realpathSync(each.folder)))
      throw new UsageError(localized((m) => m.givenTwice(each.folder)));
    assignments.push({ ...each, title: titles[at], results });
  }
  return assignments;
}

/** Each of `excuses` is `folder=student`. */
export function withExcuses(assignments: AssignmentFolder[], excuses: string[]): AssignmentFolder[] {
  const parsed = excuses.map((text) => {
    const [, folder, who] = /^(.+)=(.+)$/.exec(text) ?? [];
    const from =
      folder && assignments.find((each) => each.title === folder || resolve(each.folder) === resolve(folder));
    if (!from) throw new UsageError(localized((m) => m.badExcuse(text)));
    return { from, who };
  });
  return assignments.map((each) => ({
    ...each,
    excused: parsed.filter(({ from }) => from === each).map(({ who }) => who),
  }));
}

async function folderNotices({ folder, title, results }: AssignmentFolder, language: Language): Promise<string[]> {
  const messages = termCommandMessages[language];
  const manual = (await readOptions(folder)).manual ?? join(folder, manualFile);
  // Every run ends by rewriting the list of its files.
  const [edited, graded] = await Promise.all([manual, join(folder, ".motif", "written.jsonl")].map(statIfPresent));
  const toReview = results.students
    .flatMap(({ mark, exercises }) => (mark?.manual?.overridden ? [] : exercises))
    .filter(awaitsReview);
  const unsettled = (results.notices?.length ?? 0) + toReview.length;
  return [
    ...(edited && graded && edited.mtimeMs > graded.mtimeMs + copyingMs ? [messages.manualNewer(title, manual)] : []),
    ...(unsettled > 0 ? [messages.unsettled(title, unsettled)] : []),
  ];
}

/** About the folders themselves, whose marks the term takes as they stand. */
export async function assignmentNotices(assignments: AssignmentFolder[], language: Language): Promise<string[]> {
  const total = assignments.reduce((sum, { weight }) => sum + weight, 0);
  const isOff = assignments[0].inPercent && Math.abs(total - 100) > 0.5;
  const messages = termCommandMessages[language];
  const twins = groupBy(assignments, ({ results }) => results.students[0]?.exercises.map(({ id }) => id).join()).filter(
    ([, same]) => same.length > 1,
  );
  return [
    ...twins.map(([, same]) => messages.sameExercises(same.map(({ title }) => title).join(", "))),
    ...(isOff ? [messages.notHundred(formatNumber(total, language))] : []),
    ...(await Promise.all(assignments.map((each) => folderNotices(each, language)))).flat(),
  ];
}
