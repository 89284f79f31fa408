// What the author of some code was free to word: names, comments and strings.
import { ts } from "ts-morph";
import type { SourceBlock, SourcePiece } from "../../../runtime.ts";
import { isBuiltIn } from "./built-ins.ts";

export type Wording = Pick<SourceBlock, "names" | "prose">;

const commentMarkers = /^\s*(?:\/\/+|\/?\*+\/?)|\*\/\s*$/g;

/** Comments are no nodes: they lie before a node, or after the last item between two brackets. */
function commentsAt(position: number, text: string): ts.CommentRange[] {
  return [
    ...(ts.getTrailingCommentRanges(text, position) ?? []),
    ...(ts.getLeadingCommentRanges(text, position) ?? []),
  ];
}

export function wordingOf(root: ts.Node, file: ts.SourceFile, lineAt: (position: number) => number): Wording {
  const names: SourcePiece[] = [];
  const prose: SourcePiece[] = [];
  const commentEnds = new Map<number, number>();
  const noteComments = (position: number): void => {
    for (const { pos, end } of commentsAt(position, file.text)) commentEnds.set(pos, end);
  };
  const visit = (node: ts.Node): void => {
    noteComments(node.pos);
    if (ts.isStringLiteral(node) && ts.isImportDeclaration(node.parent)) return;
    if (ts.isMemberName(node)) {
      if (node.text && !isBuiltIn(node)) names.push({ text: node.text, line: lineAt(node.end) });
    } else if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) {
      prose.push({ text: node.text, line: lineAt(node.getStart(file)) });
    }
    node.forEachChild(visit, (list) => {
      for (const item of list) visit(item);
      if (list.end < root.end) noteComments(list.end);
    });
  };
  visit(root);
  for (const [start, end] of commentEnds) {
    for (const [offset, line] of file.text.slice(start, end).split("\n").entries()) {
      prose.push({ text: line.replace(commentMarkers, "").trim(), line: lineAt(start) + offset });
    }
  }
  return { names, prose: prose.sort((left, right) => left.line - right.line) };
}
