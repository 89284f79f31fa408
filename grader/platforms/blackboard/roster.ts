// A gradebook as "Work Offline" downloads it, with headings such as `Lab 1 [Total Pts: 100 Score] |337001`.
import { UsageError } from "../../base/errors.ts";
import type { Language } from "../../base/language.ts";
import { chooseGradeColumn, type GradeColumn } from "../../marks/grade-column.ts";
import { exactKey } from "../../marks/match-keys.ts";
import { identifiersOf, nameOf } from "../../marks/person-columns.ts";
import type { MatchRule, Person, RosterContent } from "../../marks/roster.ts";
import { anyHeading, cellText, findColumn, type Row, rowError, type Sheet } from "../../marks/sheet.ts";
import { fold } from "../../marks/text.ts";
import { parseMaximum } from "../gradebook.ts";
import { blackboardMessages } from "./messages.ts";

const usernameHeading =
  /^(user ?name|nom dutilisateur|nombre de usuario|nome (do usuario|utente)|gebruikersnaam|benutzername)$/;

export const blackboardHeadings = anyHeading([usernameHeading, /\btotal pts\b/]);

// Only a total has words, "up to", before its points.
const gradeHeading =
  /^(?<title>.*)\[(?<label>[^[\]:]+):(?<upTo>[^[\]\d]*)(?<points>\d(?:[\d.,\s]*\d)?)(?<display>[^[\]]*)\]\s*(?:\|\s*(?<id>\d+))?$/s;
const totalTitle = /^((weighted|running) )?total$|^overall (grade|mark)$/;
const pointsDisplay = /^(|score|points?|note|puntuacion|pontuacao|punteggio|punktzahl)$/;
const percentDisplay = /^(percent|pourcent|porcent|prozent)/;

function gradeColumns(sheet: Sheet, language: Language): GradeColumn[] {
  const messages = blackboardMessages[language];
  return sheet.header.flatMap((heading, column): GradeColumn[] => {
    const parts = gradeHeading.exec(heading)?.groups;
    if (!parts || !(parts.id || fold(parts.label) === "total pts")) return [];
    const title = parts.title.trim();
    const outOf = parseMaximum(parts.points);
    const display = fold(parts.display);
    const named = { column, title, aliases: parts.id ? [parts.id] : [], outOf };
    if (parts.upTo.trim() || totalTitle.test(fold(title)))
      return [{ ...named, derived: true, refusal: messages.total }];
    // Out of 100, it does not matter whether Blackboard reads a number as points or as a percentage.
    if (!pointsDisplay.test(display) && !(percentDisplay.test(display) && outOf === 100))
      return [{ ...named, derived: /^te(xt|kst)/.test(display), refusal: messages.notPoints }];
    return [outOf ? named : { ...named, derived: true, refusal: messages.noMaximum }];
  });
}

export function isBlackboardGradebook(sheet: Sheet): boolean {
  return gradeColumns(sheet, "en").length > 0;
}

/** Those that say who a row is: up to the student number, which follows the user name. */
export function leadingColumns(sheet: Sheet): number[] {
  const grades = gradeColumns(sheet, "en").map(({ column }) => column);
  return [...sheet.header.keys()].slice(0, findUsernames(sheet) + 2).filter((column) => !grades.includes(column));
}

function findUsernames(sheet: Sheet): number {
  return findColumn(sheet, usernameHeading);
}

/** A cell may hold a state in any language, such as "In Progress", or a state and a mark: "Needs Grading(85.00)". */
function readCell(cell: string): Pick<Person, "mark" | "flags"> {
  const mark = /-?\d(?:[\d.,]*\d)?%?/.exec(cell)?.[0];
  if (/^(needs (grading|marking)|a noter|necesita calificacion)\b/.test(fold(cell))) return { mark, flags: ["sent"] };
  return { mark, flags: /^exe(mpt|nt)/.test(fold(cell)) ? ["excused"] : [] };
}

function readPerson(sheet: Sheet, row: Row, markColumn: number, language: Language): Person {
  const usernames = findUsernames(sheet);
  const id = cellText(row, usernames);
  if (!id) throw rowError(sheet, row, blackboardMessages[language].noUsername, language);
  // The last and first names come before the user name, whatever their headings.
  const byPosition = usernames === 2 ? `${cellText(row, 1)} ${cellText(row, 0)}`.trim() : "";
  return {
    row,
    id,
    name: nameOf(sheet, row) || byPosition || id,
    identifiers: [...new Set([id, ...identifiersOf(sheet, row)])],
    extensions: [],
    ...readCell(cellText(row, markColumn)),
  };
}

const byUsername: MatchRule = {
  ofEntry: ({ login }) => [login && exactKey(login)],
  ofPerson: ({ id }) => [exactKey(id)],
};

/** With no receipt to give a name, the user name may start in what was taken for the title. */
const byLongerUsername: MatchRule = {
  ofEntry: ({ name, login, assignment }) => {
    const pieces = name === login ? exactKey(`${assignment}_${login}`).split("_") : [];
    return pieces.map((_, at) => pieces.slice(at).join("_")).filter(({ length }) => length > name.length);
  },
  ofPerson: byUsername.ofPerson,
};

export function readBlackboardGradebook(sheet: Sheet, wanted: string | undefined, language: Language): RosterContent {
  if (findUsernames(sheet) < 0) throw new UsageError(blackboardMessages[language].noUsernames(sheet.file));
  const { column, title, outOf } = chooseGradeColumn(sheet, gradeColumns(sheet, language), wanted, language);
  return {
    people: sheet.rows.map((row) => readPerson(sheet, row, column, language)),
    matchRules: [byUsername, byLongerUsername],
    markColumn: column,
    markHeading: sheet.header[column],
    outOf,
    assignment: title,
  };
}
