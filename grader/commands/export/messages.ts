import { defineMessages } from "../../base/language.ts";

export const exportMessages = defineMessages({
  en: {
    importsOutside: (path: string) => `The course imports ${path}, which is outside its folder. Move it in.`,
    autograderWritten: (path: string) =>
      `Wrote ${path}. Upload it under Configure Autograder. It holds the solutions and the seed: keep it from students.`,
  },
  fr: {
    importsOutside: (path) => `Le cours importe ${path}, qui est hors de son dossier. Déplacez-le dedans.`,
    autograderWritten: (path) =>
      `${path} est écrit. Déposez-le dans Configure Autograder. Il contient les solutions et la graine : ne le donnez pas aux étudiants.`,
  },
});
