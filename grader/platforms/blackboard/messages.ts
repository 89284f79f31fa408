import { defineMessages, localizer } from "../../base/language.ts";

export const blackboardMessages = defineMessages({
  en: {
    download: "Blackboard download",
    roster: "a Blackboard gradebook",
    noUsernames: (file: string) =>
      `${file} lacks the column "Username", which Blackboard needs. Download the gradebook again.`,
    noUsername: "the user name is empty, and Blackboard needs it.",
    total: "Blackboard calculates this column.",
    notPoints: "it does not show points. Set its primary display to Score, and download the gradebook again.",
    noMaximum: "it is worth no points. Give it its points in Blackboard, and download the gradebook again.",
    gradebook: "upload to the Blackboard gradebook",
  },
  fr: {
    download: "téléchargement Blackboard",
    roster: "un carnet Blackboard",
    noUsernames: (file) =>
      `Il manque à ${file} la colonne « Nom d’utilisateur », exigée par Blackboard. Téléchargez à nouveau le carnet.`,
    noUsername: "le nom d’utilisateur est vide, alors que Blackboard l’exige.",
    total: "Blackboard calcule cette colonne.",
    notPoints:
      "elle n’affiche pas des points. Réglez son affichage principal sur les points, puis téléchargez à nouveau le carnet.",
    noMaximum: "elle ne vaut aucun point. Donnez-lui ses points dans Blackboard, puis téléchargez à nouveau le carnet.",
    gradebook: "à déposer dans le carnet de notes Blackboard",
  },
});

export const localized = localizer(blackboardMessages);
