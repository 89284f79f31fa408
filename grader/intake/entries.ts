// From the students that were listed to entries with an id of their own.
import { posix } from "node:path";
import { compareText, spellingKey } from "../base/file-names.ts";
import { groupBy } from "../base/group-by.ts";
import { attemptNumber, dateIn } from "./attempt-names.ts";
import { collect } from "./collect.ts";
import type { PlacedStudent } from "./list-class.ts";
import type { StudentEntry } from "./submission.ts";

/** Without times, each download becomes a folder of the submission, and the order of files decides. */
function asOneStudent(found: PlacedStudent[]): PlacedStudent {
  if (found.every(({ submittedAt }) => submittedAt)) {
    return found.reduce((latest, each) => ((each.submittedAt ?? "") >= (latest.submittedAt ?? "") ? each : latest));
  }
  const roots = found.flatMap(({ section = "", roots }) =>
    roots.map(({ item, path }) => ({ item, path: section ? posix.join(section, path) : path })),
  );
  return { ...found[0], late: found.some(({ late }) => late) || found[0].late, roots };
}

/** Such as `late/` or `resubmissions/`, where a name that is also elsewhere is the same person's. */
function holdsLaterWork({ section = "" }: PlacedStudent): boolean {
  return attemptNumber(section) > 1 || dateIn(section) !== undefined;
}

/** One id in several sections is one student of a platform, but in plain folders it may be two namesakes. */
function settleRepeats(found: PlacedStudent[]): PlacedStudent[] {
  if (new Set(found.map(({ section }) => section)).size === 1) return found;
  const onePerson = found.every(({ platform }) => platform) || found.filter((each) => !holdsLaterWork(each)).length < 2;
  if (onePerson) return [asOneStudent(found)];
  return found.map((each) => (each.section ? { ...each, id: `${each.section}/${each.id}` } : each));
}

export function inClassOrder(entries: StudentEntry[]): StudentEntry[] {
  return entries
    .map((entry) => ({ entry, key: spellingKey(entry.name) }))
    .sort((left, right) => compareText(left.key, right.key) || compareText(left.entry.id, right.entry.id))
    .map(({ entry }) => entry);
}

export function toEntries(students: PlacedStudent[], exercises?: string[]): StudentEntry[] {
  const taken = new Set<string>();
  const settled = groupBy(students, ({ id }) => id).flatMap(([, found]) => settleRepeats(found));
  return inClassOrder(
    settled.map(({ roots, section: _, ...facts }): StudentEntry => {
      let { id } = facts;
      for (let count = 2; taken.has(id); count++) id = `${facts.id} (${count})`;
      taken.add(id);
      return { ...facts, id, read: async () => ({ id, name: facts.name, ...(await collect(roots, exercises)) }) };
    }),
  );
}
