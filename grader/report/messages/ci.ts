import { defineMessages } from "../../base/language.ts";

export const ciMessages = defineMessages({
  en: {
    columns: ["Exercise", "Verdict", "Points"],
    advice: "This result is advice. Your mark comes from your teacher's run, which has further tests.",
  },
  fr: {
    columns: ["Exercice", "Verdict", "Points"],
    advice:
      "Ce résultat est indicatif. Votre note vient de la correction de votre enseignant, qui comporte d’autres tests.",
  },
});
