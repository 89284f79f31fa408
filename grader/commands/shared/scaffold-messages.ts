import { defineMessages } from "../../base/language.ts";

export const authoringMessages = defineMessages({
  en: {
    courseStarted: (folder: string): string =>
      `Started a course in ${folder}. In that folder, "motif new <id>" adds an exercise.`,
    alreadyCourse: (folder: string): string =>
      `${folder} is already a course. "motif new <id>" adds an exercise; "motif init --types" sets up an editor.`,
    noCourse: (folder: string): string =>
      `${folder} is not a course. Start one with "motif init <dir>", or name one with --course.`,
    kept: (file: string): string => `Kept your ${file}.`,
    isLink: (path: string): string => `${path} is a link, and Motif will not write through it.`,
    typesLinked: `Editors now find the types of "motif-grader".`,
    badId: (id: string): string =>
      `"${id}" cannot name an exercise. Use up to 60 lower-case letters, digits and hyphens, as in binary-search, and no name that Windows reserves.`,
    taken: (path: string): string => `${path} already exists, and was left as it is.`,
    exerciseAdded: (id: string): string => `Edit these files, then run "motif verify --exercise ${id}".`,
  },
  fr: {
    courseStarted: (folder) => `Cours créé dans ${folder}. Dans ce dossier, « motif new <id> » ajoute un exercice.`,
    alreadyCourse: (folder) =>
      `${folder} est déjà un cours. « motif new <id> » ajoute un exercice ; « motif init --types » configure l’éditeur.`,
    noCourse: (folder) =>
      `${folder} n’est pas un cours. Créez-en un avec « motif init <dir> », ou désignez-en un avec --course.`,
    kept: (file) => `Votre fichier ${file} est conservé.`,
    isLink: (path) => `${path} est un lien, et Motif n’écrit pas à travers un lien.`,
    typesLinked: "Les éditeurs trouvent désormais les types de « motif-grader ».",
    badId: (id) =>
      `« ${id} » ne peut pas nommer un exercice. Utilisez au plus 60 minuscules, chiffres et traits d’union, comme dans binary-search, et aucun nom réservé par Windows.`,
    taken: (path) => `${path} existe déjà et n’a pas été modifié.`,
    exerciseAdded: (id) => `Modifiez ces fichiers, puis lancez « motif verify --exercise ${id} ».`,
  },
});
