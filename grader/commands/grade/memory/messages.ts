// What a run says of the runs before it.
import { defineMessages } from "../../../base/language.ts";

type Optional = string | undefined;

export const memoryMessages = defineMessages({
  en: {
    damaged: (path: string, problem: string) =>
      `${path} is damaged, or was written by a newer Motif (${problem}). Restore it, or delete it and grade every download again.`,
    workGone: (who: string) =>
      `The folder’s copy of the work of ${who} is gone or damaged. Grade a download that has it, or drop all who are not in this one with --replace.`,
    noCopies: (out: string, count: number) =>
      `This download lacks ${count} of the students of ${out}, which has no copy of their work. Grade the whole class there once more, then add this download. With --replace, it becomes the whole class.`,
    optionsUnknown: (flags: string) =>
      `This folder did not yet remember its options, and this run differs from the last as if these had changed: ${flags}. Give any that you left out, and it will remember them.`,
    evidence: {
      graded: (then: string, now: string) => `it was graded on ${then}, and this run grades ${now}`,
      sent: (then: string, now: string) => `its class answered ${then}, and this download answers ${now}`,
      column: (then: string, now: string) => `its marks go in "${then}", and this run puts other work in "${now}"`,
      renumbered: (platform: string) => `${platform} gives the same students other numbers in this download`,
      titled: (then: string, now: string) => `it is "${then}", and this download is "${now}"`,
    },
    otherAssignment: (out: string, evidence: string, inherited: string) =>
      `${out} holds another assignment: ${evidence}. This one would inherit ${inherited}, so nothing was changed. Give it a new folder with --out. To grade the folder’s own assignment again, name no download.`,
    manualMarksOf: (file: string) => `the manual marks of ${file}`,
    takenOver: (evidence: string) =>
      `This folder held another assignment, whose results are now replaced: ${evidence}. Give each assignment its own --out.`,
    newerKept: (names: string) =>
      `This download has older work than the folder, so the newer stays, for: ${names}. With --replace, the download alone counts.`,
    dropped: (names: string) => `Graded before and no longer in the class: ${names}.`,
    newerListed: (names: string) =>
      `The roster shows a later submission than the work that was graded, for: ${names}. Download their work again.`,
    oldTime: (names: string) =>
      `The code is new but the roster still has the time of the earlier submission, so the late penalty may be wrong, for: ${names}. Download the roster again, or give the time in the manual marks.`,
    rosterOutdated: (platform: string, file: string) =>
      `Work has come since ${file} was downloaded. Download it again and give it to --roster: otherwise the upload undoes, unseen, any mark changed in ${platform} since.`,
    rosterReused: (platform: string, file: string) =>
      `${file} has been read before. If you have changed marks in ${platform} since, download it again before you upload.`,
    since: {
      code: "the code has changed since",
      verdict: "the verdict has changed since",
      exercises: (ids: string) => `it was given when the exercises were ${ids}`,
      scale: (maximum: string) => `it was given out of ${maximum}`,
    },
    outdatedMark: (who: string, id: Optional, mark: Optional, change: string, automatic: string) =>
      `${who} keeps your ${mark ? `manual mark of ${mark}` : "comment"}${id ? ` on ${id}` : ""}, but ${change}. The automatic mark is now ${automatic}. Delete its row in the manual marks, or edit the row to confirm it.`,
    outdatedTime: (who: string) =>
      `${who} keeps the time of submission that you gave, but the code has changed since. Give the new time in the manual marks, or delete the old one.`,
    rosterSuperseded: (file: string) =>
      `${file} is older than a roster that this folder has read since, so it may lack extensions, times and marks. Give the newest to --roster before you upload.`,
    withdrawn: (platform: string, names: string) =>
      `They had a mark and now have none, but an upload cannot clear a mark. If it is in ${platform}, clear it there, for: ${names}.`,
    nothingToRegrade: (out: string) =>
      `Name the download or the class folder to grade: ${out} holds no copy of any work yet.`,
    otherSection: (names: string) =>
      `Taken for the student of that name in another section, whose work is now replaced: ${names}. If they are two people, grade the folder that holds both sections, with --replace.`,
    ownUpload: (platform: string, file: string) =>
      `${file} is the file that Motif wrote, and shows nothing that changed in ${platform} since. Download the roster from there.`,
    manualGone:
      "The last run had manual marks, and this one found no file of them. If it was deleted by mistake, put it back.",
  },
  fr: {
    damaged: (path, problem) =>
      `${path} est abîmé, ou vient d’une version plus récente de Motif (${problem}). Restaurez-le, ou supprimez-le et corrigez à nouveau chaque téléchargement.`,
    workGone: (who) =>
      `La copie du travail de ${who} dans ce dossier a disparu ou est abîmée. Corrigez un téléchargement qui le contient, ou retirez avec --replace tous ceux qui manquent à celui-ci.`,
    noCopies: (out, count) =>
      `Il manque à ce téléchargement ${count} des étudiants de ${out}, qui n’a pas de copie de leur travail. Corrigez-y une fois toute la classe, puis ajoutez ce téléchargement. Avec --replace, il devient toute la classe.`,
    optionsUnknown: (flags) =>
      `Ce dossier ne retenait pas encore ses options, et cette exécution diffère de la précédente comme si celles-ci avaient changé\u00a0: ${flags}. Redonnez celles que vous avez omises, et il les retiendra.`,
    evidence: {
      graded: (then, now) => `il a été corrigé sur ${then}, et cette exécution corrige ${now}`,
      sent: (then, now) => `sa classe a traité ${then}, et ce téléchargement traite ${now}`,
      column: (then, now) =>
        `ses notes vont dans «\u00a0${then}\u00a0», et cette exécution met d’autres travaux dans «\u00a0${now}\u00a0»`,
      renumbered: (platform) => `${platform} donne aux mêmes étudiants d’autres numéros dans ce téléchargement`,
      titled: (then, now) => `c’est «\u00a0${then}\u00a0», et ce téléchargement est «\u00a0${now}\u00a0»`,
    },
    otherAssignment: (out, evidence, inherited) =>
      `${out} contient un autre devoir\u00a0: ${evidence}. Celui-ci en reprendrait ${inherited}, donc rien n’a été modifié. Donnez-lui un nouveau dossier avec --out. Pour corriger à nouveau le devoir du dossier, n’indiquez aucun téléchargement.`,
    manualMarksOf: (file) => `les notes manuelles de ${file}`,
    takenOver: (evidence) =>
      `Ce dossier contenait un autre devoir, dont les résultats sont remplacés\u00a0: ${evidence}. Donnez à chaque devoir son propre --out.`,
    newerKept: (names) =>
      `Ce téléchargement contient un travail plus ancien que celui du dossier, qui est donc gardé, pour\u00a0: ${names}. Avec --replace, seul le téléchargement compte.`,
    dropped: (names) => `Corrigés auparavant, ils ne sont plus dans la classe\u00a0: ${names}.`,
    newerListed: (names) =>
      `La liste indique une remise plus récente que le travail corrigé, pour\u00a0: ${names}. Téléchargez à nouveau leur travail.`,
    oldTime: (names) =>
      `Le code est nouveau mais la liste donne encore l’heure de la remise précédente, donc la pénalité de retard peut être fausse, pour\u00a0: ${names}. Téléchargez à nouveau la liste, ou donnez l’heure dans les notes manuelles.`,
    rosterOutdated: (platform, file) =>
      `Des travaux sont arrivés depuis le téléchargement de ${file}. Téléchargez-le à nouveau et donnez-le à --roster\u00a0: sinon le dépôt annule sans prévenir toute note modifiée depuis dans ${platform}.`,
    rosterReused: (platform, file) =>
      `${file} a déjà été lu. Si vous avez modifié des notes dans ${platform} depuis, téléchargez-le à nouveau avant le dépôt.`,
    since: {
      code: "le code a changé depuis",
      verdict: "le verdict a changé depuis",
      exercises: (ids) => `elle a été donnée quand les exercices étaient ${ids}`,
      scale: (maximum) => `elle a été donnée sur ${maximum}`,
    },
    outdatedMark: (who, id, mark, change, automatic) =>
      `${who} garde votre ${mark ? `note manuelle de ${mark}` : "commentaire"}${id ? ` pour ${id}` : ""}, mais ${change}. La note automatique est maintenant ${automatic}. Supprimez sa ligne des notes manuelles, ou modifiez-la pour confirmer.`,
    outdatedTime: (who) =>
      `${who} garde l’heure de remise que vous avez donnée, mais le code a changé depuis. Donnez la nouvelle heure dans les notes manuelles, ou supprimez l’ancienne.`,
    rosterSuperseded: (file) =>
      `${file} est plus ancien qu’une liste que ce dossier a lue depuis\u00a0: il peut y manquer des prolongations, des heures et des notes. Donnez la plus récente à --roster avant le dépôt.`,
    withdrawn: (platform, names) =>
      `Ils avaient une note et n’en ont plus, mais un dépôt n’efface pas de note. Si elle est dans ${platform}, effacez-la à la main, pour\u00a0: ${names}.`,
    nothingToRegrade: (out) =>
      `Indiquez le téléchargement ou le dossier de la classe\u00a0: ${out} ne contient encore aucune copie de travail.`,
    otherSection: (names) =>
      `Pris pour l’étudiant du même nom d’un autre groupe, dont le travail est remplacé\u00a0: ${names}. Si ce sont deux personnes, corrigez le dossier qui contient les deux groupes, avec --replace.`,
    ownUpload: (platform, file) =>
      `${file} est le fichier écrit par Motif, et ne montre rien de ce qui a changé depuis dans ${platform}. Téléchargez-y la liste.`,
    manualGone:
      "La dernière exécution avait des notes manuelles, et celle-ci n’en trouve pas le fichier. S’il a été supprimé par erreur, remettez-le.",
  },
});
