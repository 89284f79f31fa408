// Reads tables of binary codes.
import { Flaw, show } from "motif-grader";
import { readCharacterTable } from "./character-table.ts";

export type Tree = { char: string } | { left: Tree; right: Tree };
export type Codes = Map<string, string>;

export function readCodes(returned: unknown, symbols: string): Codes | Flaw {
  return readCharacterTable(returned, symbols, (code) =>
    typeof code === "string" && /^[01]*$/.test(code)
      ? code
      : new Flaw("not-bits", {
          en: `${show(code)} is not a string of 0 and 1.`,
          fr: `${show(code)} n’est pas une chaîne de 0 et de 1.`,
        }),
  );
}

/** Left to right, each with its depth. */
export function leavesOf(tree: Tree, depth = 0): [symbol: string, depth: number][] {
  return "char" in tree
    ? [[tree.char, depth]]
    : [...leavesOf(tree.left, depth + 1), ...leavesOf(tree.right, depth + 1)];
}

export function symbolsOf(tree: Tree): string {
  return leavesOf(tree)
    .map(([symbol]) => symbol)
    .join("");
}
