// Reads a student's file, within the limit on nesting.
import { ts } from "ts-morph";
import { limits } from "../../../limits.ts";

/** The line on which the limit is passed. */
export interface TooDeep {
  tooDeepAt: number;
}

function nodeBelow(node: ts.Node, levels: number): ts.Node | undefined {
  return levels === 0 ? node : ts.forEachChild(node, (child) => nodeBelow(child, levels - 1));
}

export function unlessTooDeep<Result>(work: () => Result): Result | TooDeep {
  try {
    return work();
  } catch (error) {
    if (error instanceof RangeError) return { tooDeepAt: 1 };
    throw error;
  }
}

export function parse(fileName: string, text: string): ts.SourceFile | TooDeep {
  return unlessTooDeep(() => {
    const tree = ts.createSourceFile(fileName, text, {
      languageVersion: ts.ScriptTarget.ES2023,
      jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    });
    const deep = nodeBelow(tree, limits.nesting + 1);
    return deep ? { tooDeepAt: tree.getLineAndCharacterOfPosition(deep.getStart(tree)).line + 1 } : tree;
  });
}
