// What the name of a folder says that it is. Names are matched as lower-case words without accents.

export function wordsOf(name: string): string {
  return name
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replace(/[^\p{L}\p{N}]+|(?<=\p{L})(?=\p{N})/gu, " ")
    .trim();
}

export function namedBy(pattern: RegExp): (name: string) => boolean {
  return (name) => pattern.test(wordsOf(name));
}

/** A folder that any project may have. */
export const isProjectFolder = (name: string): boolean =>
  /^(?:src|sources?|lib|utils|helpers|tests?|__tests__|dist|build|docs?|exerci[cs]es|statements|feedback)$/i.test(name);

/** Where code is compiled to, or put by. */
export const isSideFolder = namedBy(/^(dist|build|out|old|backups?|anciens?|sauvegardes?|brouillons?|drafts?)$/);

/** A part of one student's work. */
export const isPartFolder = namedBy(/^(part|partie|ex|exo|exerci[cs]e|question|q|task|step|etape)( \w{1,2})?$/);

const number = String.raw`( (\d{1,4}|[a-z])){1,3}`;
const times =
  "(mon|tues|wednes|thurs|fri|satur)day|(lun|mar|mercre|jeu|vendre|same)di|morning|afternoon|evening|matin|apres midi|soir";

/** It can only hold several students. */
export const isSectionFolder = namedBy(
  new RegExp(
    String.raw`^((td|cm|sec|tutorial|period)${number}|(section|classe?|campus|promo)( \w+){1,3}|(${times})( \w+){0,2}|late|retards?|retardataires)$`,
  ),
);

/** A section, or a team that hands in one piece of work. */
export const isGroupFolder = namedBy(new RegExp(`^(tp|lab|g|gr|grp|groupe?|gruppe|grupo)${number}$`));

export const isTeamFolder = namedBy(/^(team|equipe|binome|trinome|pair|duo)\b/);

export const isAssignmentFolder = namedBy(
  /\b(tp|td|dm|lab|hw|homework|assignment|devoirs?|rendus?|submissions|downloads?|travaux|responses|reponses|week|semaine)\b/,
);

/** `Ana Exemple` or `EXEMPLE Ana`. */
export function looksLikePerson(name: string): boolean {
  const isOther = [isAssignmentFolder, isSectionFolder, isGroupFolder, isTeamFolder].some((isNamed) => isNamed(name));
  return !isOther && /^\p{Lu}[\p{L}'’-]+(,? \p{Lu}[\p{L}'’-]+){1,3}$/u.test(name.normalize("NFC"));
}

/** The same for `TD1` and `TD 12`, or `rendu` and `rendu (2)`. */
export function withoutNumbers(name: string): string {
  return wordsOf(name).replace(/[\d ]/g, "");
}
