// Properties of searches that slide a window along the text.
import type { RunProperty } from "motif-grader";
import { positionsCompared, trialsOf, usesOf } from "./seen.ts";

type Property = RunProperty<[text: string, pattern: string, ...rest: unknown[]]>;

export const triesEveryWindow: Property = {
  id: "tries-every-window",
  check({ skipped: [window] }) {
    if (window === undefined) return undefined;
    return {
      en: `Your code never tries the window at position ${window}. Naive search tries them all.`,
      fr: `Votre code n’essaie jamais la fenêtre en position ${window}. La recherche naïve les essaie toutes.`,
    };
  },
};

export const stopsPastTheMismatch: Property = {
  id: "stops-past-the-mismatch",
  check(run, text, pattern) {
    for (const window of trialsOf(run, text, pattern).keys()) {
      const longest =
        Math.max(
          0,
          [...pattern].findIndex((letter, j) => letter !== text[window + j]),
        ) + 1;
      const within = run.skipped.filter((start) => start > window && start <= window + longest);
      if (within.length < longest) continue;
      return {
        en: `From position ${window}, your code moves the pattern by more than ${longest}, which is the most that the rule allows there.`,
        fr: `Depuis la position ${window}, votre code décale le motif de plus de ${longest}, alors que la règle ne permet pas davantage.`,
      };
    }
    return undefined;
  },
};

/** A shift can lay the window on the character that has just failed, so that one may come twice, but no more. */
export const neverLooksBack: Property = {
  id: "never-looks-back",
  check(run) {
    const positions = positionsCompared(run);
    const at = positions.find(
      (position, index) => position === positions[index + 1] && position === positions[index + 2],
    );
    if (at === undefined) return undefined;
    return {
      en: `Your code looks through the pattern for the character at position ${at}. The table already gives that shift.`,
      fr: `Votre code cherche dans le motif le caractère de la position ${at}. La table donne déjà ce décalage.`,
    };
  },
};

/** A table filled on demand uses a letter now and then. One that is built anew uses them all, at each window. */
export const buildsTableOnce: Property = {
  id: "builds-table-once",
  review: true,
  check(run, text, pattern) {
    const windows = trialsOf(run, text, pattern).size;
    const patternUses = usesOf(run, "pattern");
    const uses = [...pattern.slice(1)].map((_, j) => patternUses.filter((use) => use === j).length);
    if (windows < 12 || pattern.length < 5 || Math.min(...uses) < 0.75 * windows) return undefined;
    return {
      en: "Your code goes through the whole pattern again at each window, as if to rebuild a table. Build it once, before the search.",
      fr: "Votre code reparcourt tout le motif à chaque fenêtre, comme pour reconstruire une table. Construisez-la une seule fois, avant la recherche.",
    };
  },
};

/** Going on twice in one direction, since a second scan for the mismatch may start next to the first one's end. */
export const stopsAtFirstMismatch: Property = {
  id: "stops-at-first-mismatch",
  review: true,
  check({ comparisons }) {
    const failed = comparisons.find(({ window, offset, equal }, index) => {
      if (equal) return false;
      const after = comparisons.slice(index + 1, index + 3).filter((next) => next.sure && next.window === window);
      const steps = after.map((next) => next.offset - offset).join();
      return steps === "1,2" || steps === "-1,-2";
    });
    return (
      failed && {
        en: `In the window at ${failed.window}, your code goes on comparing after the mismatch at index ${failed.offset}.`,
        fr: `Dans la fenêtre en ${failed.window}, votre code continue de comparer après l’écart à l’indice ${failed.offset}.`,
      }
    );
  },
};

export const remembersAnOccurrence: Property = {
  id: "remembers-an-occurrence",
  review: true,
  check(run, text, pattern) {
    const trials = [...trialsOf(run, text, pattern)];
    for (const [index, [window, offsets]] of trials.slice(1).entries()) {
      const [before] = trials[index];
      const reread = new Set(offsets.filter((offset) => window + offset < before + pattern.length)).size;
      if (reread < 2 || ![before, window].every((start) => text.startsWith(pattern, start))) continue;
      return {
        en: `In the window at ${window}, your code compares again ${reread} characters that the occurrence at ${before} had settled.`,
        fr: `Dans la fenêtre en ${window}, votre code compare de nouveau ${reread} caractères que l’occurrence en ${before} avait déjà établis.`,
      };
    }
    return undefined;
  },
};
