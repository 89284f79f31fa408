import { defineMessages } from "../../base/language.ts";

export const terminalMessages = defineMessages({
  en: {
    colon: ":",
    passed: (passed: number, total: number): string => `${passed} of ${total} passed`,
    points: (points: string, count: number): string => `${points} ${count === 1 ? "point" : "points"}`,
    alsoToFix: "Also to fix",
    detailsOf: (id: string): string => `To see another failure, add --exercise ${id}`,
    readStatement: (where: string): string => `Read its statement: ${where}`,
    nothingChecked: "No exercise was checked.",
  },
  fr: {
    colon: "\u00a0:",
    passed: (passed: number, total: number): string => `${passed} ${passed > 1 ? "réussis" : "réussi"} sur ${total}`,
    points: (points: string, count: number): string => `${points} ${count < 2 ? "point" : "points"}`,
    alsoToFix: "À corriger ensuite",
    detailsOf: (id: string): string => `Pour voir un autre échec, ajoutez --exercise ${id}`,
    readStatement: (where: string): string => `Pour lire son énoncé\u00a0: ${where}`,
    nothingChecked: "Aucun exercice n’a été vérifié.",
  },
});
