import { defineMessages } from "../../base/language.ts";

export const exportMessages = defineMessages({
  en: {
    importsOutside: (path: string) => `The course imports ${path}, which is outside its folder. Move it in.`,
    readsOutside: (path: string) => `The course reads ${path}, which is outside its folder. Move it in.`,
    readsByLocalPath: (path: string) =>
      `The course reads ${path} by a path that will not exist on Gradescope. Keep it in the course, and build its path from __dirname.`,
    listsCourse:
      "The course lists its own folder, which the zip does not hold whole. Give its data a folder of its own.",
    nativePackage: (name: string) =>
      `The course needs the package ${name}, which holds code compiled for this machine. Gradescope could not be relied on to run it.`,
    mayLackData: (paths: string) =>
      `Motif cannot tell all that is read by ${paths}. The zip holds the data that the course's files name or lie beside: try it before students do.`,
    autograderWritten: (path: string) =>
      `Wrote ${path}. Upload it under Configure Autograder. It holds the solutions and the seed: keep it from students.`,
  },
  fr: {
    importsOutside: (path) => `Le cours importe ${path}, qui est hors de son dossier. Déplacez-le dedans.`,
    readsOutside: (path) => `Le cours lit ${path}, qui est hors de son dossier. Déplacez-le dedans.`,
    readsByLocalPath: (path) =>
      `Le cours lit ${path} par un chemin qui n’existera pas sur Gradescope. Gardez-le dans le cours, et construisez son chemin à partir de __dirname.`,
    listsCourse:
      "Le cours liste son propre dossier, que le zip ne contient pas en entier. Donnez à ses données un dossier à part.",
    nativePackage: (name) =>
      `Le cours a besoin du paquet ${name}, qui contient du code compilé pour cette machine. Rien ne dit que Gradescope saurait l’exécuter.`,
    mayLackData: (paths) =>
      `Motif ne peut pas connaître tout ce qui est lu par ${paths}. Le zip contient les données nommées par les fichiers du cours ou placées à côté d’eux : essayez-le avant les étudiants.`,
    autograderWritten: (path) =>
      `${path} est écrit. Déposez-le dans Configure Autograder. Il contient les solutions et la graine : ne le donnez pas aux étudiants.`,
  },
});
