// What the name of a folder says that it is. Names are matched as lower-case words without accents.

function wordsOf(name: string): string {
  return name
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replace(/[^\p{L}\p{N}]+|(?<=\p{L})(?=\p{N})/gu, " ")
    .trim();
}

function namedBy(pattern: RegExp): (name: string) => boolean {
  return (name) => pattern.test(wordsOf(name));
}

/** A folder that any project may have. */
export const isProjectFolder = (name: string): boolean =>
  /^(?:src|sources?|lib|utils|helpers|tests?|__tests__|dist|build|docs?|exerci[cs]es|statements|feedback)$/i.test(name);

/** Where code is compiled to, or put by. */
export const isSideFolder = namedBy(/^(dist|build|out|old|backups?|anciens?|sauvegardes?|brouillons?|drafts?)$/);

/** A part of one student's work. */
export const isPartFolder = namedBy(/^(part|partie|ex|exo|exerci[cs]e|question|q|task|step|etape)( \w{1,2})?$/);

export const isSectionFolder = namedBy(
  /^(td|tp|cm|g|gr|grp|groupe?|gruppe|grupo|section|sec|classe?|lab|tutorial|period|promo|campus)( \w{1,3}){1,3}$|^(late|retards?|retardataires)$/,
);

export const isTeamFolder = namedBy(/^(team|equipe|binome|trinome|pair|duo)\b/);

export const isAssignmentFolder = namedBy(
  /\b(tp|td|dm|lab|hw|homework|assignment|devoirs?|rendus?|submissions|travaux|responses|reponses|week|semaine)\b/,
);

const isResubmission = namedBy(
  /\b(re ?submi\w+|finale?|new|nouve(au|lle)|corrige|corrected|fixed|updated|latest|late|retard|bis)\b/,
);

/** 1 for a first attempt, as for a name that says nothing; more for `v2` or `resubmission`. */
export function attemptNumber(name: string): number {
  const numbered = /\b(?:v|ver|version|attempt|try|essai|tentative|rev) (\d{1,3})\b/.exec(wordsOf(name));
  // An attempt with no number comes after those that have one.
  return (isResubmission(name) ? 1000 : 0) + Number(numbered?.[1] ?? 1);
}

/** `2026-03-02 18h30` or `02.03.2026`, as a number that grows with time. */
export function dateIn(name: string): number | undefined {
  const yearFirst =
    /(?<!\d)(20\d\d)[-_. ]?([01]\d)[-_. ]?([0-3]\d)(?:\D{0,4}(\d\d)\D?(\d\d)(?:\D?(\d\d))?)?(?!\d)/.exec(name);
  if (yearFirst)
    return Number(
      yearFirst
        .slice(1)
        .map((part = "00") => part)
        .join(""),
    );
  const [, first, second, year] = /(?<!\d)([0-3]\d)[-_.]([0-3]\d)[-_.](20\d\d)(?!\d)/.exec(name) ?? [];
  return year ? Number(`${year}${Number(second) > 12 ? first + second : second + first}000000`) : undefined;
}

export function isAttemptFolder(name: string): boolean {
  return attemptNumber(name) !== 1 || /^(v|version|attempt|essai|tentative) 1$/.test(wordsOf(name)) || !!dateIn(name);
}

/** The same for `TD1` and `TD 12`, or `rendu` and `rendu (2)`. */
export function withoutNumbers(name: string): string {
  return wordsOf(name).replace(/[\d ]/g, "");
}
