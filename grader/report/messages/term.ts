// The term sheet, as a page and as a CSV file.
import { defineMessages } from "../../base/language.ts";

export const termSheetMessages = defineMessages({
  en: {
    title: "Term marks",
    headings: { id: "id", name: "name", mark: "term mark", outOf: "out of", remarks: "remarks" },
    column: (title: string, outOf: string, weight: string) => `${title} (out of ${outOf}, weight ${weight})`,
    assignmentCount: (count: number) => `${count} ${count === 1 ? "assignment" : "assignments"}`,
    meanIs: (mean: string) => `mean ${mean}`,
    share: (share: string) => `counts for ${share}`,
    term: "Term",
    gaps: { absent: "no work", pending: "no mark yet", excused: "excused" },
    otherMark: (mark: string) => `the roster has ${mark}`,
  },
  fr: {
    title: "Notes du semestre",
    headings: { id: "id", name: "nom", mark: "note du semestre", outOf: "sur", remarks: "remarques" },
    column: (title, outOf, weight) => `${title} (sur ${outOf}, coefficient ${weight})`,
    assignmentCount: (count) => `${count} ${count > 1 ? "devoirs" : "devoir"}`,
    meanIs: (mean) => `moyenne ${mean}`,
    share: (share) => `compte pour ${share}`,
    term: "Semestre",
    gaps: { absent: "pas de travail", pending: "pas encore de note", excused: "dispense" },
    otherMark: (mark) => `la liste indique ${mark}`,
  },
});
