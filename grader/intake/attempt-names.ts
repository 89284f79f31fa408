// What the name of a folder or a file says of which attempt it is.
import { namedBy, wordsOf } from "./folder-names.ts";

const isResubmission = namedBy(
  /\b(re ?submi\w+|finale?|new|nouve(au|lle)|corrige|corrected|fixed|updated|latest|late|retard|bis)\b/,
);

const ordinals = ["first|premiere?", "second|seconde|deuxieme", "third|troisieme"].map((words) =>
  namedBy(new RegExp(`^(${words})\\b`)),
);

function numberOfAttempt(name: string): number | undefined {
  const numbered =
    /\b(?:v|ver|version|attempt|try|essai|tentative|rev) (\d{1,3})\b|^(?:rendu|submission) (\d{1,2})\b/.exec(
      wordsOf(name),
    );
  return numbered
    ? Number(numbered[1] ?? numbered[2])
    : ordinals.findIndex((isNamed) => isNamed(name)) + 1 || undefined;
}

/** 1 for a first attempt, as for a name that says nothing; more for `v2` or `resubmission`. */
export function attemptNumber(name: string): number {
  // A browser names a second download `name (1)`.
  const copy = Number(/\((\d{1,2})\)(?:\.zip)?$/i.exec(name)?.[1] ?? 0);
  // An attempt with no number comes after those that have one.
  return (isResubmission(name) ? 1000 : 0) + (numberOfAttempt(name) ?? 1 + copy);
}

const months = "jan,fe[bv],mar,a[pv]r,ma[iy],jun|juin,jul|juil,aug|aou,sep,oct,nov,dec".split(",");

/** `Mar 2` or `2 mars 2026`. */
function namedDay(name: string): string | undefined {
  const {
    day,
    month,
    after,
    year = "2000",
  } = /^(?:(?<day>\d\d?) )?(?<month>[a-z]{3,9})(?: (?<after>\d\d?))?(?: (?<year>20\d\d))?$/.exec(wordsOf(name))
    ?.groups ?? {};
  // Marc and Julie are not months.
  const isMonth = (start: string): boolean =>
    new RegExp(`^(${start})(uary|vier|ruary|rier|ch|s|il|e|y|let|ust|t|tember|tembre|ober|obre|ember|embre)?$`).test(
      month,
    );
  const index = month && (day ?? after) ? months.findIndex(isMonth) : -1;
  return index < 0 ? undefined : year + String(index + 1).padStart(2, "0") + (day ?? after).padStart(2, "0");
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
  const day = year ? year + (Number(second) > 12 ? first + second : second + first) : namedDay(name);
  return day ? Number(`${day}000000`) : undefined;
}

export function isAttemptFolder(name: string): boolean {
  return isResubmission(name) || numberOfAttempt(name) !== undefined || dateIn(name) !== undefined;
}
