// Makes copies of a source that each differ from it by one small change.
import { Node, Project, SyntaxKind } from "ts-morph";
import type { Mutant } from "../../runtime.ts";

const operatorSwaps: Record<string, string[]> = {
  "<": ["<=", ">="],
  "<=": ["<", ">"],
  ">": [">=", "<="],
  ">=": [">", "<"],
  "===": ["!=="],
  "!==": ["==="],
  "==": ["!="],
  "!=": ["=="],
  "&&": ["||"],
  "||": ["&&"],
  "+": ["-"],
  "-": ["+"],
  "*": ["+"],
  "/": ["*"],
  "%": ["*"],
  "&": ["|"],
  "|": ["&"],
  "^": ["|"],
  "<<": [">>"],
  ">>": ["<<"],
  ">>>": ["<<"],
  "+=": ["-="],
  "-=": ["+="],
  "|=": ["&="],
  "&=": ["|="],
};
const textSwaps: Record<string, string> = {
  true: "false",
  false: "true",
  "Math.max": "Math.min",
  "Math.min": "Math.max",
};
const droppable = [SyntaxKind.ExpressionStatement, SyntaxKind.BreakStatement, SyntaxKind.ContinueStatement];

function changesOf(node: Node): { target: Node; replacements: string[] } {
  const own = (...replacements: string[]): ReturnType<typeof changesOf> => ({ target: node, replacements });
  if (Node.isBinaryExpression(node)) {
    const target = node.getOperatorToken();
    return { target, replacements: operatorSwaps[target.getText()] ?? [] };
  }
  const text = node.getText();
  if (Node.isNumericLiteral(node) || Node.isBigIntLiteral(node)) {
    const value = Number(node.getLiteralValue());
    const suffix = Node.isBigIntLiteral(node) ? "n" : "";
    return own(...[value + 1, value - 1].map((near) => (near < 0 ? `(${near}${suffix})` : `${near}${suffix}`)));
  }
  if (Node.isPostfixUnaryExpression(node)) return own(text.slice(0, -2) + (text.endsWith("++") ? "--" : "++"));
  if (Node.isPrefixUnaryExpression(node)) {
    if (/^(\+\+|--)/.test(text)) return own((text[0] === "+" ? "--" : "++") + text.slice(2));
    return text[0] === "+" ? own() : own(node.getOperand().getText());
  }
  if (Node.isExpression(node) && Object.hasOwn(textSwaps, text)) return own(textSwaps[text]);
  const isEarlyReturn = Node.isReturnStatement(node) && Node.isIfStatement(node.getParent());
  return droppable.includes(node.getKind()) || isEarlyReturn ? own(";") : own();
}

function isRun(node: Node): boolean {
  return !node.getFirstAncestor((ancestor) => Node.isTypeNode(ancestor) || Node.isThrowStatement(ancestor));
}

function enclosingName(node: Node): string {
  const named = node.getFirstAncestor(
    (parent) => Node.isFunctionDeclaration(parent) || Node.isMethodDeclaration(parent),
  );
  return (Node.isFunctionDeclaration(named) || Node.isMethodDeclaration(named) ? named.getName() : undefined) ?? "";
}

function squeezed(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

export function mutate(source: string): Mutant[] {
  const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });
  const nodes: Node[] = [];
  project.createSourceFile("solution.ts", source).forEachDescendant((node) => void nodes.push(node));
  const seen = new Map<string, number>();
  return nodes.filter(isRun).flatMap((node) => {
    const { target, replacements } = changesOf(node);
    const [before, after] = [source.slice(0, target.getStart()), source.slice(target.getEnd())];
    const inLine = (text: string): string =>
      squeezed(before.slice(before.lastIndexOf("\n") + 1) + text + after.split("\n", 1)[0]);
    return replacements.map((replacement) => {
      const texts = { in: enclosingName(node), from: inLine(target.getText()), to: inLine(replacement) };
      const occurrence = (seen.get(JSON.stringify(texts)) ?? 0) + 1;
      seen.set(JSON.stringify(texts), occurrence);
      const key = occurrence > 1 ? { ...texts, occurrence } : texts;
      return { key, line: target.getStartLineNumber(), text: before + replacement + after };
    });
  });
}
