import { defineExercise, defineFunction } from "motif-grader";
import { positions } from "../_shared/positions.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";
import { neverLooksBack, stopsAtFirstMismatch, stopsPastTheMismatch } from "../_shared/runs/windows.ts";
import { searchSlips } from "../_shared/search.ts";

type Table = Map<string, number[]>;
export type Args = [text: string, pattern: string, table: Table];

function isTableOf(pattern: string, table: Table): boolean {
  const isRight = (character: string, shift: number, j: number): boolean =>
    (shift === j + 1 || pattern[j - shift] === character) && !pattern.slice(j + 1 - shift, j + 1).includes(character);
  return (
    table.size === new Set(pattern).size &&
    [...table].every(
      ([character, row]) =>
        pattern.includes(character) &&
        row.length === pattern.length &&
        row.every((shift, j) => isRight(character, shift, j)),
    )
  );
}

const abac: Table = new Map([
  ["a", [0, 1, 0, 1]],
  ["b", [1, 0, 1, 2]],
  ["c", [1, 2, 3, 0]],
]);

export default defineExercise({
  title: { en: "Skipping with a table", fr: "Recherche avec une table de sauts" },
  buildsOn: ["skip-search", "skip-table"],
  rules: [noBuiltInSearch],
  functions: {
    skipTableSearch: defineFunction<Args>({
      params: ["text", "pattern", "table"],
      answer: positions,
      replay: "windows",
      run: {
        sameWindows: true,
        properties: [stopsPastTheMismatch, neverLooksBack, stopsAtFirstMismatch],
      },
      examples: [{ args: ["abadababac", "abac", abac], returns: [6] }],
      accepts: (_text, pattern, table) => pattern !== "" && isTableOf(pattern, table),
      slips: searchSlips.filter(({ args }) => !args),
    }),
  },
});
