import { UsageError } from "../base/errors.ts";
import type { Language, Localized } from "../base/language.ts";
import type { StudentEntry } from "../intake/submission.ts";
import { sheetMessages } from "./messages/sheets.ts";
import { anyHeading, cellText, type Row, readSheet, rowError, type Sheet } from "./sheet.ts";
import { fold } from "./text.ts";

/** One row of a roster. */
export interface Person {
  row: Row;
  /** The platform's own number, or the best that a class list has. */
  id: string;
  name: string;
  /** Student numbers, addresses and logins. */
  identifiers: string[];
  group?: string;
  /** As written: times are read only where there is a deadline. */
  submitted?: string;
  extensions: string[];
  /** The mark that the row already has, as written. Not a placeholder such as "Needs Grading". */
  mark?: string;
  /** What the LMS says of the student's work or mark. */
  flags: ("sent" | "draft" | "locked" | "excused")[];
}

/** What a format reads in a sheet. */
export interface RosterContent {
  people: Person[];
  /** The column that takes the marks; past the last one where it has to be added. */
  markColumn: number;
  markHeading: string;
  outOf?: number;
  /** In place of the general rules, where the download comes from the same platform. */
  matchRules?: MatchRule[];
}

export interface Roster extends RosterContent {
  platform: string;
  sheet: Sheet;
}

/** A submission and a row belong together when they share a key. */
export interface MatchRule {
  ofEntry(entry: StudentEntry): (string | undefined)[];
  ofPerson(person: Person): (string | undefined)[];
  /** Whether one submission may take several rows. */
  shared?: boolean;
}

/** How a platform's roster is read. */
export interface RosterFormat {
  platform: string;
  /** Follows "Expected:" in a message. */
  description: Localized;
  /** Matches the folded headings by which its header row is found. */
  headings: RegExp;
  recognises(sheet: Sheet): boolean;
  /** `column` names the column to fill, where the roster has several that could be. */
  read(sheet: Sheet, column: string | undefined, language: Language): RosterContent;
}

/** A letter such as `A` or `ABI` is a mark too. A dash or `N/A` stands for none. */
function markIn(row: Row, column: number): string | undefined {
  const text = cellText(row, column);
  return /^(n ?a)?$/.test(fold(text)) ? undefined : text;
}

/** By the first of `formats` that recognises it. */
export async function readRoster(
  file: string,
  formats: RosterFormat[],
  column: string | undefined,
  language: Language,
): Promise<Roster> {
  const messages = sheetMessages[language];
  const headings = anyHeading(formats.map((format) => format.headings));
  const expected = messages.oneOf(formats.map(({ description }) => description[language]));
  const sheet = await readSheet(file, { headings, expected }, language);
  const format = formats.find(({ recognises }) => recognises(sheet));
  if (!format) throw new UsageError(messages.noHeader(file, expected));
  const content = format.read(sheet, column, language);
  const people = content.people.map((person) => ({ mark: markIn(person.row, content.markColumn), ...person }));
  const roster = { ...content, people, platform: format.platform, sheet };
  if (roster.people.length === 0) throw new UsageError(messages.emptyRoster(file));
  const seen = new Map<string, Row>();
  for (const { id, row } of roster.people) {
    const earlier = seen.get(id);
    if (earlier) throw rowError(sheet, row, messages.listedTwice(id, earlier.number), language);
    seen.set(id, row);
  }
  return roster;
}
