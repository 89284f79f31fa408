// Moodle's offline grading worksheet.
import type { Language } from "../../base/language.ts";
import { holdsTime, timeWithin } from "../../marks/dates.ts";
import { squeezed } from "../../marks/match-keys.ts";
import { byGroup, byPlatformId } from "../../marks/match-rules.ts";
import { sheetMessages } from "../../marks/messages/sheets.ts";
import { identifiersOf } from "../../marks/person-columns.ts";
import type { MatchRule, Person, RosterContent } from "../../marks/roster.ts";
import { cellText, idText, type Row, rowError, type Sheet } from "../../marks/sheet.ts";
import { isBlank, parseNumber } from "../../marks/text.ts";
import { findColumns } from "./columns.ts";
import { moodleMessages } from "./messages.ts";
import { type Columns, participant } from "./positions.ts";
import { isNo } from "./words.ts";
import { zero } from "./zero.ts";

/** Moodle puts it between the parts of a status: the state of the work, its lateness, an extension. */
const statusSeparator = / - (?=\p{L})/u;

/** A new attempt has a time before it has any work. */
const notSent = /^(reopened|rouvert|no |pas |aucun|erneut|reab[ie]+rt|riapert|heropend)/i;

function flagsOf(status: string, submitted: string, changeable: string): Person["flags"] {
  const [state] = status.split(statusSeparator);
  const flags: Person["flags"] = [];
  // Translations keep the brackets of "Draft (not submitted)".
  if (/^(draft|brouillon)\b/i.test(state) || (/[(（]/.test(state) && holdsTime(submitted))) flags.push("draft");
  else if (/^(submitted|remis)\b/i.test(state) || (holdsTime(submitted) && !notSent.test(state))) flags.push("sent");
  if (isNo(changeable)) flags.push("locked");
  return flags;
}

/** The only time in a status is that of an extension. */
function extensionsOf(row: Row, { status, due, grade }: Columns): string[] {
  const statuses = status >= 0 ? [status] : [...row.cells.keys()].slice(1, due >= 0 ? 0 : grade);
  const granted = statuses.flatMap((column) => cellText(row, column).split(statusSeparator)).filter(holdsTime);
  return [cellText(row, due), ...granted.map(timeWithin)].filter((text) => !isBlank(text));
}

/** The site's identity fields stand between the name and the status, under headings that may be unknown. */
function identityColumns({ header, rows }: Sheet, { name, status, grade }: Columns): number[] {
  return [...header.keys()].slice(0, grade).filter((column) => {
    const cells = rows.map((row) => cellText(row, column)).filter(Boolean);
    const identifies = column < status ? /[\d@]/ : /^\S+@\S+$/;
    return (
      name >= 0 && column > name && cells.every((cell) => identifies.test(cell)) && new Set(cells).size === cells.length
    );
  });
}

function readPerson(sheet: Sheet, row: Row, columns: Columns, identities: number[], language: Language): Person {
  const cell = (column: keyof Columns): string => cellText(row, columns[column]);
  const id = participant.exec(cell("identifier"))?.[2];
  if (!id) throw rowError(sheet, row, moodleMessages[language].notParticipant(cell("identifier")), language);
  const identifiers = new Set([...identifiersOf(sheet, row), ...identities.map((column) => idText(row, column))]);
  return {
    row,
    id,
    name: cell("name") || `Participant ${id}`,
    identifiers: [...identifiers].filter((identifier) => identifier && identifier !== cell("identifier")),
    group: cell("group") || undefined,
    submitted: isBlank(cell("submitted")) ? undefined : cell("submitted"),
    ...(cell("grade") === zero && { mark: "0" }),
    extensions: extensionsOf(row, columns),
    flags: flagsOf(cell("status"), cell("submitted"), cell("changeable")),
  };
}

function readMaximum(sheet: Sheet, column: number, language: Language): number | undefined {
  if (column < 0) return undefined;
  const maximum = parseNumber(cellText(sheet.rows[0], column));
  const odd = sheet.rows.find((row) => !maximum || parseNumber(cellText(row, column)) !== maximum);
  if (odd) throw rowError(sheet, odd, sheetMessages[language].badMaximum(cellText(odd, column)), language);
  return maximum;
}

/**
 * From Moodle 4.1 the number in a group's name is the group's, and may equal some participant's. Before, each member
 * has a copy named `Group-Member`, with their own number.
 */
const byMembersCopy: MatchRule = {
  ofEntry: ({ platformId, name }) => {
    const parts = name.split("-");
    return parts.map((_, at) => `${platformId} ${squeezed(parts.slice(0, at + 1).join(""))}`);
  },
  ofPerson: ({ id, group = "", name }) => [group, name].map((text) => `${id} ${squeezed(text)}`),
};

export function readMoodleWorksheet(sheet: Sheet, language: Language): RosterContent {
  const columns = findColumns(sheet, language);
  const identities = identityColumns(sheet, columns);
  const people = sheet.rows.map((row) => readPerson(sheet, row, columns, identities, language));
  return {
    people,
    matchRules: people.some(({ group }) => group) ? [byGroup, byMembersCopy] : [byPlatformId],
    markColumn: columns.grade,
    markHeading: sheet.header[columns.grade],
    outOf: readMaximum(sheet, columns.maximum, language),
  };
}
