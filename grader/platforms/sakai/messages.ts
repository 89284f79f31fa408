import { defineMessages, localizer } from "../../base/language.ts";

export const sakaiMessages = defineMessages({
  en: {
    download: "Sakai download",
    roster: "Sakai's grades.csv",
    noId: "the ID is empty, and Sakai needs it.",
    noMaximum: (file: string) =>
      `${file} does not state the assignment's maximum in Sakai. Check that the marks are on that scale, and give --out-of if they are not.`,
    grades: "zip it, then give it to Sakai's Upload All",
    uploadAdvice: "In Sakai's Upload All, tick only the grade file, in CSV format.",
  },
  fr: {
    download: "téléchargement Sakai",
    roster: "le fichier grades.csv de Sakai",
    noId: "l’ID est vide, alors que Sakai l’exige.",
    noMaximum: (file) =>
      `${file} ne donne pas la note maximale du devoir dans Sakai. Vérifiez que les notes sont sur ce barème, et indiquez --out-of sinon.`,
    grades: "à compresser en zip, puis à déposer dans Sakai",
    uploadAdvice: "En déposant l’archive dans Sakai, ne cochez que le fichier de notes, au format CSV.",
  },
});

export const localized = localizer(sakaiMessages);
