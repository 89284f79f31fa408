import { type Answer, Flaw, show } from "motif-grader";
import { readIntegers } from "../_shared/numbers.ts";

const notATable = new Flaw("not-a-table", {
  en: "An array of rows is expected, each an array with one state for each letter of the alphabet.",
  fr: "Un tableau de lignes est attendu, chacune étant un tableau avec un état par lettre de l’alphabet.",
});

export const transitionTable: Answer<[pattern: string, alphabet: string], number[][]> = {
  read(returned, pattern, alphabet) {
    if (!Array.isArray(returned)) return notATable;
    if (returned.length !== pattern.length + 1) {
      return new Flaw("rows", {
        en: `The states go from 0 to ${pattern.length}, so the number of rows should be ${pattern.length + 1}, not ${returned.length}.`,
        fr: `Les états vont de 0 à ${pattern.length} : il faut ${pattern.length + 1} lignes, et non ${returned.length}.`,
      });
    }
    const rows = Array.from(returned, (row) => (row?.length === alphabet.length ? readIntegers(row) : notATable));
    return rows.every((row): row is number[] => !(row instanceof Flaw)) ? rows : notATable;
  },
  check(actual, expected, _pattern, alphabet) {
    for (const [state, row] of expected.entries()) {
      const letter = row.findIndex((next, k) => next !== actual[state][k]);
      if (letter < 0) continue;
      return new Flaw("transition", {
        en: `From state ${state}, reading ${show(alphabet[letter])} leads to ${actual[state][letter]} instead of ${row[letter]}.`,
        fr: `Depuis l’état ${state}, lire ${show(alphabet[letter])} mène à ${actual[state][letter]} au lieu de ${row[letter]}.`,
      });
    }
    return undefined;
  },
};
