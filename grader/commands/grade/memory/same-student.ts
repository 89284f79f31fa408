// Which submissions of a download are those of students whom the folder knows, perhaps by another id.
import { pairUp } from "../../../base/pair-up.ts";
import type { StudentEntry } from "../../../intake/submission.ts";
import { personNameKey } from "../../../marks/match-keys.ts";
import { matchRoster } from "../../../marks/match-roster.ts";
import type { Roster } from "../../../marks/roster.ts";
import type { StudentRecord } from "./record.ts";

/** Namesakes, by their platform's numbers or their addresses. */
function areOthers(entry: StudentEntry, { work }: StudentRecord): boolean {
  const facts = work?.facts ?? {};
  return (
    facts.platform === entry.platform &&
    (["platformId", "email", "login"] as const).some(
      (fact) => facts[fact] && entry[fact] && facts[fact] !== entry[fact],
    )
  );
}

export function pairWithRecords(
  entries: StudentEntry[],
  records: StudentRecord[],
  roster: Roster | undefined,
): Map<StudentEntry, StudentRecord> {
  const rows = roster && records.length > 0 ? matchRoster(entries, roster).matched : undefined;
  const rowsOf = (entry: StudentEntry): string | undefined =>
    rows
      ?.get(entry)
      ?.map(({ id }) => id)
      .join();
  const listed = new Set(roster?.people.map(({ id }) => id));
  const isOtherRow = (entry: StudentEntry, { people }: StudentRecord): boolean =>
    rowsOf(entry) !== undefined && people.some((id) => listed.has(id)) && rowsOf(entry) !== people.join();
  const allows = (entry: StudentEntry, student: StudentRecord): boolean =>
    !areOthers(entry, student) && !isOtherRow(entry, student);
  return pairUp(entries, records, [
    { left: ({ id }) => [id], right: ({ id }) => [id] },
    { left: ({ id }) => [id], right: ({ formerIds }) => formerIds, allows },
    { left: (entry) => [rowsOf(entry)], right: ({ people }) => [people.join()], allows },
    { left: ({ name }) => [personNameKey(name)], right: ({ name }) => [personNameKey(name)], allows },
  ]);
}
