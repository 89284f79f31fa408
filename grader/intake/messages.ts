import { defineMessages, type Localized, localizer } from "../base/language.ts";
import { runtimes } from "../sandbox/runtimes/index.ts";

const accepted = runtimes.flatMap(({ files }) => files.languageNames);

const messages = defineMessages({
  en: {
    layouts: {
      repositories: "cloned repositories",
      archives: "one archive for each student",
      folders: "one folder for each student",
    },

    takenByName: (path: string, expected: string): string => `${path} was taken for ${expected}.`,
    takenByFunction: (path: string, name: string, expected: string): string =>
      `${path} was taken for ${expected}, because it declares ${name}.`,

    nothingSent: "The submission is empty.",
    noCode: (files: string): string => `No ${accepted.join(" or ")} solution was sent, only: ${files}.`,
    moreProblems: (count: number): string => `Other files that could not be read: ${count}.`,
    manyCandidates: (count: number, exercises: string): string =>
      `More than ${count} files could answer ${exercises}. Only the ${count} likeliest were considered.`,

    // Causes, which follow a file's name.
    link: "this is a link, and links are not followed.",
    specialFile: "this is not an ordinary file.",
    denied: "permission to read it is denied.",
    unreadable: (detail: string): string => `it could not be read (${detail}).`,
    emptyFile: "the file is empty (0 bytes).",
    fileTooLarge: (size: number): string => `too large: the limit for a source file is ${size} KiB.`,
    noRoom: (files: number, size: number, imports: number): string =>
      `not read: a submission may hold ${files} source files, ${size} MiB of code and ${imports} imports.`,
    crowded: (count: number): string =>
      `not opened: this folder holds too much for the limit of ${count} files and folders in a submission.`,
    nameTooLong: (name: number, path: number): string =>
      `not read: a name may have ${name} characters, and a path ${path}.`,
    textNotCode: (size: number): string =>
      `named after an exercise, but this text does not read as code, or is over ${size} KiB.`,
    notText: (format: string): string => `this is a file in ${format} format, not code. Save the code as plain text.`,
    notCode: `named after an exercise, but not a ${accepted.join(" or ")} file.`,
    sameName: "two different files have this name. The last one was read.",
    notAnArchive: (format: string): string =>
      `this is a file in ${format} format. Only zip and tar(.gz) archives can be opened.`,
    damagedArchive: "the archive is corrupt or incomplete, or is not a zip.",
    damagedEntry: "its data is corrupt in the zip.",
    encrypted: "the zip is protected by a password.",
    unknownCompression: (method: number): string => `compressed in a way that cannot be read (zip method ${method}).`,
    leavesArchive: "this path leads outside its archive, and was refused.",
    expands: (size: number): string => `too large: unpacked, the archives pass the limit of ${size} MiB.`,
    tooManyEntries: (count: number): string =>
      `the archives pass the limit of ${count} entries. The rest was not read.`,
    tooManyArchives: (count: number): string => `past the limit of ${count} archives.`,
    nestedTooDeep: (depth: number): string => `archives are nested more than ${depth} deep.`,
    folderTooDeep: (depth: number): string => `folders are nested more than ${depth} deep.`,

    // Why nothing can be read.
    doesNotExist: (path: string): string => `${path} does not exist.`,
    oneStudent: (path: string): string =>
      `${path} looks like one student's work, not a class. Run "motif check" on it, or put each student's files in a folder or a zip of their own. To add it to a graded class under this name, use --add.`,
    noStudent: (path: string, names: string): string =>
      `${path} ${names ? `holds no student, only ${names}` : "is empty"}. A class is an LMS download, or a folder or a zip for each student.`,

    // Why a file of the class was not placed.
    looseCode: "this code is in no student’s folder. Move it into one to have it graded.",
    looseFile: "this file is in no student’s folder.",
    earlierOutput: "these are the results of an earlier grading, not a student.",
  },
  fr: {
    layouts: {
      repositories: "dépôts clonés",
      archives: "une archive par étudiant",
      folders: "un dossier par étudiant",
    },

    takenByName: (path, expected) => `${path} a été retenu à la place de ${expected}.`,
    takenByFunction: (path, name, expected) =>
      `${path} a été retenu à la place de ${expected}, car il déclare ${name}.`,

    nothingSent: "Le rendu est vide.",
    noCode: (files) => `Le rendu ne contient aucune solution en ${accepted.join(" ou en ")}, seulement : ${files}.`,
    moreProblems: (count) => `Autres fichiers illisibles : ${count}.`,
    manyCandidates: (count, exercises) =>
      `Plus de ${count} fichiers pourraient répondre à ${exercises}. Seuls les ${count} plus probables ont été examinés.`,

    link: "c’est un lien, et les liens ne sont pas suivis.",
    specialFile: "ce n’est pas un fichier ordinaire.",
    denied: "sa lecture n’est pas autorisée.",
    unreadable: (detail) => `sa lecture a échoué (${detail}).`,
    emptyFile: "le fichier est vide (0 octet).",
    fileTooLarge: (size) => `trop volumineux : la limite pour un fichier source est de ${size} Kio.`,
    noRoom: (files, size, imports) =>
      `non lu : un rendu peut contenir ${files} fichiers source, ${size} Mio de code et ${imports} imports.`,
    crowded: (count) =>
      `non ouvert : ce dossier est trop rempli pour la limite de ${count} fichiers et dossiers par rendu.`,
    nameTooLong: (name, path) => `non lu : un nom peut compter ${name} caractères, et un chemin ${path}.`,
    textNotCode: (size) =>
      `porte le nom d’un exercice, mais ce texte ne ressemble pas à du code, ou dépasse ${size} Kio.`,
    notText: (format) => `c’est un fichier au format ${format}, pas du code. Enregistrez le code en texte brut.`,
    notCode: `porte le nom d’un exercice, mais n’est pas un fichier ${accepted.join(" ou ")}.`,
    sameName: "deux fichiers différents portent ce nom. Le dernier a été lu.",
    notAnArchive: (format) =>
      `c’est un fichier au format ${format}. Seules les archives zip et tar(.gz) sont ouvertes.`,
    damagedArchive: "l’archive est corrompue ou incomplète, ou n’est pas un zip.",
    damagedEntry: "ses données sont corrompues dans le zip.",
    encrypted: "le zip est protégé par un mot de passe.",
    unknownCompression: (method) => `sa compression n’est pas prise en charge (méthode zip ${method}).`,
    leavesArchive: "ce chemin sort de son archive, et a été refusé.",
    expands: (size) => `trop volumineux : décompressées, les archives dépassent la limite de ${size} Mio.`,
    tooManyEntries: (count) => `les archives dépassent la limite de ${count} entrées. La suite n’a pas été lue.`,
    tooManyArchives: (count) => `au-delà de la limite de ${count} archives.`,
    nestedTooDeep: (depth) => `les archives sont imbriquées sur plus de ${depth} niveaux.`,
    folderTooDeep: (depth) => `les dossiers sont imbriqués sur plus de ${depth} niveaux.`,

    doesNotExist: (path) => `${path} n’existe pas.`,
    oneStudent: (path) =>
      `${path} ressemble au travail d’un seul étudiant, pas à une classe. Lancez « motif check » dessus, ou placez les fichiers de chaque étudiant dans un dossier ou un zip à part. Pour l’ajouter sous ce nom à une classe corrigée, utilisez --add.`,
    noStudent: (path, names) =>
      `${path} ${names ? `ne contient aucun étudiant, seulement ${names}` : "est vide"}. Une classe est un téléchargement de la plateforme, ou un dossier ou un zip par étudiant.`,

    looseCode: "ce code n’est dans le dossier d’aucun étudiant. Placez-le dans l’un d’eux pour qu’il soit corrigé.",
    looseFile: "ce fichier n’est dans le dossier d’aucun étudiant.",
    earlierOutput: "ce sont les résultats d’une correction précédente, pas un étudiant.",
  },
});

export const localized = localizer(messages);

export function aboutFile(path: string, cause: Localized): Localized {
  const shown = path.length > 200 ? `${path.slice(0, 100)}…${path.slice(-100)}` : path;
  return { en: `${shown}: ${cause.en}`, fr: `${shown} : ${cause.fr}` };
}
