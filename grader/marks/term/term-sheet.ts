// The weighted mean of several assignments' marks. A mark that is not known is never taken for a zero unasked.
import { UsageError } from "../../base/errors.ts";
import { groupBy } from "../../base/group-by.ts";
import type { Language } from "../../base/language.ts";
import type { Results } from "../../judge/result.ts";
import { roundScore } from "../../judge/score.ts";
import { noticeAbout } from "../labels.ts";
import { personNameKey } from "../match-keys.ts";
import { termMessages } from "../messages/term.ts";
import { parseNumber } from "../text.ts";
import { type Appearance, type Career, followStudents } from "./follow-students.ts";

export interface Assignment {
  title: string;
  weight: number;
  results: Results;
  /** The ids or names of the students for whom it does not count. */
  excused?: string[];
}

/** What becomes of an assignment for which a student sent nothing. */
export type AbsenceRule = "blank" | "zero" | "skip";

export interface TermCell {
  /** On the assignment's own scale. */
  mark: number | null;
  /** Why it has no mark that counts: nothing was sent, the teacher has yet to give one, or has excused the student. */
  gap?: "absent" | "pending" | "excused";
  /** What the assignment's roster has in its place. */
  otherMark?: string;
  /** The student's page, from the assignment's folder. */
  report?: string;
}

export interface TermRow {
  id: string;
  name: string;
  cells: TermCell[];
  mark: number | null;
}

export interface TermSheet {
  language: Language;
  outOf: number;
  columns: { title: string; weight: number; outOf: number }[];
  rows: TermRow[];
  notices: string[];
}

function scaleOf({ results: { students } }: Assignment): number {
  return students[0]?.mark?.outOf ?? students[0]?.maxScore ?? 0;
}

function cellOf(appearance: Appearance | undefined): TermCell {
  if (!appearance) return { mark: null, gap: "absent" };
  const { result, otherMark } = appearance;
  const mark = result.mark ? result.mark.value : result.score;
  const cell = { mark, otherMark, report: result.report };
  if (mark !== null) return cell;
  const isMarkedElsewhere = otherMark !== undefined && parseNumber(otherMark) !== 0;
  return { ...cell, gap: result.absent && !result.workNotFound && !isMarkedElsewhere ? "absent" : "pending" };
}

function weightedMark(
  cells: TermCell[],
  { columns, outOf }: Pick<TermSheet, "columns" | "outOf">,
  rule: AbsenceRule,
): number | null {
  const counted = cells
    .map((cell, at) => ({ ...cell, ...columns[at] }))
    .filter(({ gap, weight }) => weight > 0 && gap !== "excused" && !(gap === "absent" && rule === "skip"));
  if (counted.length === 0 || counted.some(({ gap }) => gap === "pending" || (gap && rule === "blank"))) return null;
  const earned = counted.reduce((sum, each) => sum + (each.weight * (each.mark ?? 0)) / (each.outOf || 1), 0);
  return roundScore((earned * outOf) / counted.reduce((sum, { weight }) => sum + weight, 0));
}

/** The latest name from a roster, and the first identifier: a platform's own number does not outlast an assignment. */
function identify(career: Career): Pick<TermRow, "id" | "name"> {
  const known = career.filter((each) => each !== undefined);
  const listed = known.findLast(({ identifiers }) => identifiers.length > 0);
  const { name } = listed ?? known[known.length - 1];
  return { id: listed?.identifiers[0] ?? name, name };
}

function careerFinder(careers: Career[], language: Language): (who: string) => Career {
  const keysOf = (career: Career): string[] => [...new Set(Object.values(identify(career)).map(personNameKey))];
  const keyed = careers.flatMap((career) => keysOf(career).map((key) => ({ key, career })));
  const byKey = new Map(groupBy(keyed, ({ key }) => key));
  return (who) => {
    const found = byKey.get(personNameKey(who)) ?? [];
    if (found.length !== 1) throw new UsageError(termMessages[language].whoIsExcused(who, found.length));
    return found[0].career;
  };
}

function noticesOn({ columns, rows, language }: Omit<TermSheet, "notices">, rule: AbsenceRule): string[] {
  const messages = termMessages[language];
  const namesakes = groupBy(rows, ({ name }) => personNameKey(name)).flatMap(([, same]) =>
    same.length > 1 && same.some(({ cells }) => cells.some(({ report }) => !report)) ? same : [],
  );
  const told = new Set(namesakes);
  const hasGaps = columns.map((_, at) => rows.some(({ cells }) => !cells[at].report));
  // A group, or a student under another name, shows as a row that is in one assignment while others miss it.
  const strays = rows.filter(({ cells }) => {
    const seen = cells.flatMap(({ report }, at) => (report ? at : []));
    return cells.length > 1 && seen.length === 1 && hasGaps[seen[0]];
  });
  const ofColumn = ({ title, weight }: TermSheet["columns"][number], at: number): string[] => {
    const having = (gap: TermCell["gap"]): TermRow[] => rows.filter(({ cells }) => weight > 0 && cells[at].gap === gap);
    const differing = rows.flatMap(({ name, cells }) => (cells[at].otherMark ? `${name}, ${cells[at].otherMark}` : []));
    return [
      ...noticeAbout(having("pending"), (names) => messages.pending(title, names)),
      ...noticeAbout(having("absent"), (names) => messages.absent[rule](title, names)),
      ...(differing.length > 0 ? [messages.otherMarks(title, differing.join("; "))] : []),
    ];
  };
  return [
    ...noticeAbout(namesakes, messages.namesakes),
    ...noticeAbout(
      strays.filter((row) => !told.has(row)),
      messages.strays,
    ),
    ...columns.flatMap(ofColumn),
  ];
}

export function termSheet(
  assignments: Assignment[],
  options: { outOf?: number; absent: AbsenceRule; language: Language },
): TermSheet {
  const { absent, language } = options;
  const columns = assignments.map((each) => ({ title: each.title, weight: each.weight, outOf: scaleOf(each) }));
  const outOf = options.outOf ?? (columns.every((each) => each.outOf === columns[0].outOf) ? columns[0].outOf : 100);
  const collator = new Intl.Collator(language, { numeric: true });
  const careers = followStudents(assignments.map(({ results }) => results.students));
  const findCareer = careerFinder(careers, language);
  const excused = assignments.map((each) => new Set(each.excused?.map(findCareer)));
  const rows = careers
    .map((career): TermRow => {
      const cells = career.map(
        (each, at): TermCell => (excused[at].has(career) ? { mark: null, gap: "excused" } : cellOf(each)),
      );
      return { ...identify(career), cells, mark: weightedMark(cells, { columns, outOf }, absent) };
    })
    .sort((left, right) => collator.compare(left.name, right.name));
  const sheet = { language, outOf, columns, rows };
  return { ...sheet, notices: noticesOn(sheet, absent) };
}
