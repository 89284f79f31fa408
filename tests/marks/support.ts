import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { planMarking } from "../../grader/marks/plan.ts";
import { readRoster } from "../../grader/marks/roster.ts";
import { rosterFormats } from "../../grader/platforms/index.ts";
import { scratchFolder } from "../support/files.ts";

export function fileWith(content) {
  const file = join(scratchFolder(), "sheet.csv");
  writeFileSync(file, content);
  return file;
}

export function readCsv(text, delimiter = ",") {
  return parse(text, { bom: true, delimiter, columns: true });
}

/** Plans the marking of invented students, given by folder name or with their LMS facts. */
export async function planFor(students, { roster, manual, platform, language = "en", ...options } = {}) {
  const entries = students.map((each) => (typeof each === "string" ? { id: each, name: each } : each));
  const points = new Map(Object.entries({ kmp: 2, "z-function": 2 }));
  const files = { roster: roster && fileWith(roster), manual: manual && fileWith(manual) };
  const toMark = {
    intake: { layout: { platform }, students: entries },
    roster: roster && (await readRoster(files.roster, rosterFormats, options.column, language)),
    points,
    graded: [...points.keys()],
  };
  return planMarking(toMark, { ...options, ...files }, language);
}

export function moodleEntry(name, number) {
  return { id: `${name}_${number}`, name, platform: "Moodle", platformId: String(number) };
}

export const frenchHeader =
  'Identifiant,"Nom complet","Adresse de courriel",Statut,Note,"Note maximale","La note peut être modifiée","Dernière modification (travail remis)","Dernière modification (note)","Feedback par commentaires"';

export const frenchWorksheet = `\ufeff${frenchHeader}
Participant4821,"Léo D'Essai",leo@example.org,"Remis pour évaluation",,"20,00",Oui,"lundi 2 mars 2026, 09:05",-,
Participant4822,"Zoé Fictive",zoe@example.org,"Remis pour évaluation",,"20,00",Oui,"mercredi 4 mars 2026, 00:10",-,
Participant4823,"Noé Absent",noe@example.org,"Pas de travail remis",,"20,00",Oui,-,-,
`;

export const canvasExport = `Student,ID,SIS User ID,SIS Login ID,Section,Lab 1 (5531),Lab 2 (5532),Current Score
,,,,,Manual Posting,,
    Points Possible,,,,,10.00,50.00,(read only)
"Exemple, Ana",1042,S0001,aexemple,A,7.50,,75
"Fictif, Bo",1043,S0002,bfictif,A,,EX,
"Absent, Cy",1044,S0003,cabsent,A,,12.00,
"Student, Test",1099,,f00,A,,,
`;

export function markedStudent(value, { comment, name = "Ana", outOf = 20 } = {}) {
  const exercises = [{ id: "kmp", title: "KMP", status: "passed", score: value, maxScore: 20 }];
  const mark = { value, outOf, manual: comment && { overridden: false, comment } };
  return { id: "0429", name, score: value, maxScore: 20, problems: [], exercises, mark };
}
