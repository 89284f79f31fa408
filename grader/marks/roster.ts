import { UsageError } from "../base/errors.ts";
import type { Language, Localized } from "../base/language.ts";
import type { StudentEntry } from "../intake/submission.ts";
import { sheetMessages } from "./messages/sheets.ts";
import { identifiersOf, isLabel, nameOf } from "./person-columns.ts";
import {
  anyHeading,
  cellText,
  onlySheet,
  quoted,
  type Row,
  readSheets,
  rowError,
  type Sheet,
  type SheetKind,
} from "./sheet.ts";
import { fold, isBlank } from "./text.ts";

/** One row of a roster. */
export interface Person {
  row: Row;
  /** The platform's own number, or the best that a class list has. */
  id: string;
  name: string;
  /** Student numbers, addresses and logins. */
  identifiers: string[];
  /** Those of the identifiers that the student chose on GitHub, and that the roster's own come before. */
  github?: { login?: string; nickname?: string };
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
  /** The heading of a column of marks that is not filled, since it holds some already. */
  passedOver?: string;
  /** The title of the column to fill, where the platform's download gives the same. */
  assignment?: string;
  /** In place of the general rules, where the download comes from the same platform. */
  matchRules?: MatchRule[];
}

export interface Roster extends RosterContent, Pick<RosterFormat, "ownList"> {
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
  /** No platform takes it back, so it has no scale to keep to, and only the teacher changes its marks. */
  ownList?: boolean;
  /** Follows "Motif reads:" in a message. */
  description: Localized;
  /** Matches the folded headings by which its header row is found. */
  headings: RegExp;
  /** Finds that row by its shape and the next few rows, where its words cannot be relied on. */
  isHeader?: SheetKind["isHeader"];
  recognises(sheet: Sheet): boolean;
  /** `column` names the column to fill, where the roster has several that could be. */
  read(sheet: Sheet, column: string | undefined, language: Language): RosterContent;
}

/** A letter such as `A` or `ABI` is a mark too. */
function markIn(row: Row, column: number): string | undefined {
  const text = cellText(row, column);
  return isBlank(text) ? undefined : text;
}

/** A workbook may have a sheet for each section: the same headings, and nobody twice. */
function joinSections(sheets: Sheet[], language: Language): Sheet {
  if (sheets.length === 1) return sheets[0];
  const who = sheets
    .flatMap((sheet) => [...new Set(sheet.rows.map((row) => identifiersOf(sheet, row)[0] ?? nameOf(sheet, row)))])
    .filter((id) => !isLabel(id));
  const alike = sheets.every(({ header }) => header.map(fold).join() === sheets[0].header.map(fold).join());
  const areSections = alike && who.length > 0 && new Set(who).size === who.length;
  return areSections ? { ...sheets[0], rows: sheets.flatMap(({ rows }) => rows) } : onlySheet(sheets, language);
}

/** Namesakes with no identifier are numbered. An identifier that comes twice is a mistake. */
function withUniqueIds(people: Person[], sheet: Sheet, language: Language): Person[] {
  const seen = new Map<string, Row>();
  const counts = new Map<string, number>();
  return people.map((person) => {
    const earlier = seen.get(person.id);
    if (earlier && (person.id !== person.name || person.identifiers.length > 0)) {
      throw rowError(sheet, person.row, sheetMessages[language].listedTwice(person.id, earlier.number), language);
    }
    let { id } = person;
    for (let count = counts.get(id) ?? 2; seen.has(id); count++) {
      id = `${person.id}_${count}`;
      counts.set(person.id, count);
    }
    seen.set(id, person.row);
    return { ...person, id };
  });
}

/** By the first of `formats` that recognises it. */
export async function readRoster(
  file: string,
  formats: RosterFormat[],
  column: string | undefined,
  language: Language,
): Promise<Roster> {
  const messages = sheetMessages[language];
  const kind: SheetKind = {
    headings: anyHeading(formats.map((format) => format.headings)),
    isHeader: (cells, below) => formats.some((format) => format.isHeader?.(cells, below)),
    expected: messages.oneOf(formats.map(({ description }) => description[language])),
  };
  const sheet = joinSections(await readSheets(file, kind, language), language);
  const format = formats.find(({ recognises }) => recognises(sheet));
  if (!format) throw new UsageError(messages.noNames(file, quoted(sheet.header, language)));
  const content = format.read(sheet, column, language);
  if (content.people.length === 0) throw new UsageError(messages.emptyRoster(file));
  const people = content.people.map((person) => ({ mark: markIn(person.row, content.markColumn), ...person }));
  return {
    ...content,
    people: withUniqueIds(people, sheet, language),
    platform: format.platform,
    ownList: format.ownList,
    sheet,
  };
}
