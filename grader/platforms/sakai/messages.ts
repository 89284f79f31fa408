import { defineMessages, localizer } from "../../base/language.ts";

export const sakaiMessages = defineMessages({
  en: {
    download: "Sakai download",
    roster: "Sakai's grades.csv",
    noId: "the ID is empty, and Sakai needs it.",
    grades: "zip it, then give it to Sakai's Upload All",
    uploadAdvice: "In Sakai's Upload All, tick only the grade file, in CSV format.",
  },
  fr: {
    download: "téléchargement Sakai",
    roster: "le fichier grades.csv de Sakai",
    noId: "l’ID est vide, alors que Sakai l’exige.",
    grades: "à compresser en zip, puis à déposer dans Sakai",
    uploadAdvice: "En déposant l’archive dans Sakai, ne cochez que le fichier de notes, au format CSV.",
  },
});

export const localized = localizer(sakaiMessages);
