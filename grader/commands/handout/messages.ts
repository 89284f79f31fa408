import { defineMessages } from "../../base/language.ts";

export const kitMessages = defineMessages({
  en: {
    preparing: "Preparing the exercises",
    written: (folder: string, count: number): string =>
      `Wrote a kit of ${count} ${count === 1 ? "exercise" : "exercises"} in ${folder}.\nPublish the whole folder, .motif included. Students run "npm install", then "npm test".`,
    updated: (folder: string, count: number): string =>
      `Updated the kit in ${folder}: ${count} ${count === 1 ? "exercise" : "exercises"}.`,
    withdrawn: (ids: string): string => `No longer in the kit: ${ids}. Any work on them stays in src.`,
    kept: "These files hold someone's changes, and were left alone. To get the kit's version, move one away and run this again:",
    noExercise: "the course has no exercise to hand out.",
    overlapsCourse: (folder: string): string =>
      `${folder} overlaps a course's own files, answers included. Give the kit a folder of its own.`,
    otherProject: (folder: string): string =>
      `${folder} has a package.json and is not a kit. Give the kit a folder of its own.`,
    linkedFolder: (path: string): string => `${path} is a link, and Motif will not write through it.`,
    newerKit: (path: string): string => `${path} was written by a newer Motif. Update Motif first.`,
    damagedManifest: (path: string): string => `${path} is damaged. Restore it, or write the kit in a new folder.`,
    usesSecret: (user: string, path: string): string =>
      `${user} goes to students, but uses ${path}, which is secret. Move what it needs to a public file, or that use to hidden.ts.`,
    usesOutside: (user: string, path: string): string =>
      `${user} uses ${path}, which is outside the course's folder. Move it in.`,
    usesPackage: (user: string, name: string): string =>
      `${user} imports the package ${name}, which a kit does not have. Move that use to hidden.ts.`,
  },
  fr: {
    preparing: "Préparation des exercices",
    written: (folder, count) =>
      `Le kit est écrit dans ${folder} : ${count} ${count < 2 ? "exercice" : "exercices"}.\nPubliez tout le dossier, .motif compris. Les étudiants lancent « npm install », puis « npm test ».`,
    updated: (folder, count) => `Le kit de ${folder} est à jour : ${count} ${count < 2 ? "exercice" : "exercices"}.`,
    withdrawn: (ids) => `Le kit ne contient plus : ${ids}. Le travail déjà fait reste dans src.`,
    kept: "Ces fichiers ont été modifiés et restent tels quels. Pour obtenir la version du kit, déplacez-les et relancez la commande :",
    noExercise: "le cours n’a aucun exercice à distribuer.",
    overlapsCourse: (folder) =>
      `${folder} recouvre les fichiers d’un cours, solutions comprises. Donnez au kit un dossier à part.`,
    otherProject: (folder) => `${folder} a un package.json et n’est pas un kit. Donnez au kit un dossier à part.`,
    linkedFolder: (path) => `${path} est un lien, et Motif n’écrit pas à travers un lien.`,
    newerKit: (path) => `${path} vient d’une version plus récente de Motif. Mettez d’abord Motif à jour.`,
    damagedManifest: (path) => `${path} est abîmé. Restaurez-le, ou écrivez le kit dans un nouveau dossier.`,
    usesSecret: (user, path) =>
      `${user} est remis aux étudiants, mais utilise ${path}, qui est secret. Déplacez ce qu’il lui faut dans un fichier public, ou cet usage dans hidden.ts.`,
    usesOutside: (user, path) => `${user} utilise ${path}, qui est hors du dossier du cours. Déplacez-le dedans.`,
    usesPackage: (user, name) =>
      `${user} importe le paquet ${name}, absent des kits. Déplacez cet usage dans hidden.ts.`,
  },
});
