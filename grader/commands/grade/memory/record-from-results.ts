// A folder that has results and no record: what results.json says stands in for one. It holds none of the work.
import { join } from "node:path";
import { readJsonFile } from "../../../base/json-file.ts";
import type { Language } from "../../../base/language.ts";
import { resultsSchema, type StudentResult } from "../../../judge/result.ts";
import { statusGroupOf } from "../../../report/statuses.ts";
import { memoryMessages } from "./messages.ts";
import type { ClassRecord, StudentRecord } from "./record.ts";
import { type Standing, standingOf } from "./standing.ts";

function recordOf(student: StudentResult): StudentRecord {
  const { id, name, absent, exercises } = student;
  return {
    id,
    name,
    formerIds: [],
    people: absent ? [id] : [],
    hadWork: !absent,
    sent: exercises.filter((exercise) => statusGroupOf(exercise) !== "untouched").map((exercise) => exercise.id),
    standing: standingOf(student),
    given: [],
    bases: {},
  };
}

/** Undefined where no run of `grade` left results that can be read. */
export async function recordFromResults(out: string): Promise<ClassRecord | undefined> {
  const results = await readJsonFile(join(out, "results.json"), resultsSchema, Error).catch(() => undefined);
  if (!results?.layout) return undefined;
  const { layout, students } = results;
  return {
    version: 1,
    exercises: students[0]?.exercises.map(({ id }) => id) ?? [],
    layout: { id: layout.id, name: { en: layout.name, fr: layout.name } },
    unplaced: [],
    students: students.map(recordOf),
    runs: [],
  };
}

/** Such a folder remembers no option, so one that this run leaves out changes marks unasked. */
export function lostOptionNotices(record: ClassRecord | undefined, now: Standing[], language: Language): string[] {
  if (!record || record.seed !== undefined) return [];
  const traces: Record<string, (standings: Standing[]) => unknown> = {
    "--exercise": ([first]) => Object.keys(first?.exercises ?? {}).join(),
    "--out-of": ([first]) => first?.outOf,
    "--points": ([first]) => first?.exercises[record.exercises[0]]?.maxScore,
    "--deadline": (standings) => standings.some(({ timing }) => timing),
    "--late-penalty": (standings) => standings.some(({ timing }) => timing?.penalty),
    "--absent-zero": (standings) => standings.some(({ absent, mark }) => absent && mark === 0),
  };
  const before = record.students.map(({ standing }) => standing);
  const flags = Object.keys(traces).filter(
    (flag) => traces[flag](before) && traces[flag](before) !== traces[flag](now),
  );
  return flags.length > 0 ? [memoryMessages[language].optionsUnknown(flags.join(", "))] : [];
}
