// Submissions and their roster rows.
import { defineMessages } from "../../base/language.ts";

export const enrolmentMessages = defineMessages({
  en: {
    nobodyMatches: (file: string) => `No submission has the name or an identifier of anyone in ${file}.`,
    fewMatch: (file: string, matched: number, all: number) =>
      `Few submissions match a row of ${file}: ${matched} of ${all}.`,
    namedBy: (submissions: string, rows: string) =>
      `The unmatched submissions are named: ${submissions}. The rows without one have: ${rows}.`,
    foreignNumbers: (platform: string) => `The numbers in these names are ${platform}'s own, and are not compared.`,
    folderColumn: (example: string) =>
      `If they are the same students, add a column headed "folder" to the roster, and write in it the name of each one's submission, such as "${example}".`,
    otherNumbers: (file: string, name: string, downloaded: string, listed: string) =>
      `${file} has the same students as the download, under other identifiers: ${name} is ${downloaded} in the download and ${listed} in the file.`,
    otherAssignment:
      "Moodle numbers the participants of each assignment anew, so this is the worksheet of another assignment. Download both from the same one.",
    otherSite: (platform: string) => `Download both from the same ${platform} course.`,
    otherNumber: (platform: string, names: string) =>
      `These submissions have the name of a roster row, but another ${platform} identifier: ${names}.`,
    otherColumn: (downloaded: string, column: string) =>
      `The download is for "${downloaded}", but the marks go in the column "${column}". Check it before you upload.`,
    notOnRoster: (names: string) => `Graded, but matched to no roster row, so not in the file to upload: ${names}.`,
    secondSubmission: (names: string) =>
      `Graded, but not in the file to upload, since the roster row that they fit has another submission: ${names}. Keep one of the two, or name the right one in a "folder" column of the roster.`,
    doubtfulRows: (names: string) =>
      `These roster rows cannot be tied to a single submission, and get no mark: ${names}. Add a "folder" column to the roster, with the id of each one's submission.`,
    overNickname: (names: string) =>
      `Matched by the roster's own identifier, which is also the GitHub name of another row: ${names}. Check whose work it is; a "folder" column in the roster settles it.`,
    sentButAbsent: (names: string) => `The roster says that they submitted, but the download has nothing: ${names}.`,
    maybeInTeam: (platform: string, names: string) =>
      `${platform} names only the members of a team who uploaded a file, so these students may be in a team: ${names}. If so, write the team's name in a "group" column of the roster, for each of its members.`,
    drafts: (names: string) => `Graded from a draft that was never submitted: ${names}.`,
    locked: (platform: string, names: string) =>
      `${platform} will skip these marks, which are locked in its gradebook: ${names}.`,
    excused: (platform: string, names: string) =>
      `Excused in ${platform}, so left out of the file to upload: ${names}.`,
    severalAttempts: (names: string) => `Of several attempts, the latest was graded: ${names}.`,
    attemptOf: (count: number, time: string) => `attempt ${count} of ${count}${time && `, sent ${time}`}`,
    leftBehind: (names: string) =>
      `An earlier attempt holds code files that the latest lacks, and they were not graded: ${names}.`,
    unorderedAttempts: (names: string) =>
      `The dates of these students' attempts could not be read, so the one graded may not be the latest: ${names}. Remove the earlier attempts from the download.`,
    mixedAssignments: (titles: string) =>
      `The same students have work for several assignments here: ${titles}. Grade each assignment on its own.`,
  },
  fr: {
    nobodyMatches: (file) => `Aucun travail ne porte le nom ou l’identifiant d’un étudiant de ${file}.`,
    fewMatch: (file, matched, all) => `Peu de travaux correspondent à une ligne de ${file} : ${matched} sur ${all}.`,
    namedBy: (submissions, rows) =>
      `Les travaux sans ligne s’appellent : ${submissions}. Les lignes sans travail contiennent : ${rows}.`,
    foreignNumbers: (platform) => `Les numéros de ces noms sont propres à ${platform}, et ne sont pas comparés.`,
    folderColumn: (example) =>
      `Si ce sont les mêmes étudiants, ajoutez à la liste une colonne « dossier », et écrivez-y le nom du travail de chacun, comme « ${example} ».`,
    otherNumbers: (file, name, downloaded, listed) =>
      `${file} contient les mêmes étudiants que le téléchargement, sous d’autres identifiants : ${name} est ${downloaded} dans le téléchargement et ${listed} dans le fichier.`,
    otherAssignment:
      "Moodle renumérote les participants à chaque devoir : c’est donc le formulaire d’un autre devoir. Téléchargez les deux depuis le même devoir.",
    otherSite: (platform) => `Téléchargez les deux depuis le même cours ${platform}.`,
    otherNumber: (platform, names) =>
      `Ces travaux portent le nom d’une ligne de la liste, mais un autre identifiant ${platform} : ${names}.`,
    otherColumn: (downloaded, column) =>
      `Le téléchargement est celui de « ${downloaded} », mais les notes vont dans la colonne « ${column} ». Vérifiez-la avant de déposer le fichier.`,
    notOnRoster: (names) =>
      `Travaux corrigés, mais sans ligne dans la liste, donc absents du fichier à déposer : ${names}.`,
    secondSubmission: (names) =>
      `Travaux corrigés, mais absents du fichier à déposer, car leur ligne de la liste a déjà un autre travail : ${names}. Gardez l’un des deux, ou nommez le bon dans une colonne « dossier » de la liste.`,
    doubtfulRows: (names) =>
      `Ces lignes de la liste ne correspondent pas à un travail unique et restent sans note : ${names}. Ajoutez à la liste une colonne « dossier », avec l’id du travail de chacun.`,
    overNickname: (names) =>
      `Travaux attribués d’après l’identifiant de la liste, qui est aussi le nom GitHub d’une autre ligne : ${names}. Vérifiez leur auteur ; une colonne « dossier » dans la liste permet de trancher.`,
    sentButAbsent: (names) => `Travaux remis d’après la liste, mais absents du téléchargement : ${names}.`,
    maybeInTeam: (platform, names) =>
      `${platform} ne nomme que les membres d’une équipe qui ont déposé un fichier. Ces étudiants sont donc peut-être dans une équipe : ${names}. Dans ce cas, écrivez le nom de l’équipe dans une colonne « groupe » de la liste, pour chacun de ses membres.`,
    drafts: (names) => `Brouillons corrigés bien que jamais remis : ${names}.`,
    locked: (platform, names) => `${platform} ignorera ces notes, verrouillées dans son carnet : ${names}.`,
    excused: (platform, names) => `Dispensés dans ${platform}, donc absents du fichier à déposer : ${names}.`,
    severalAttempts: (names) => `Parmi plusieurs tentatives, la dernière a été corrigée : ${names}.`,
    attemptOf: (count, time) => `tentative ${count} sur ${count}${time && `, remise le ${time}`}`,
    leftBehind: (names) =>
      `Une tentative antérieure contient des fichiers de code absents de la dernière, qui n’ont pas été corrigés : ${names}.`,
    unorderedAttempts: (names) =>
      `Les dates des tentatives de ces étudiants sont illisibles, et celle qui a été corrigée n’est peut-être pas la dernière : ${names}. Retirez du téléchargement les tentatives antérieures.`,
    mixedAssignments: (titles) =>
      `Les mêmes étudiants ont ici des travaux de plusieurs devoirs : ${titles}. Corrigez chaque devoir à part.`,
  },
});
