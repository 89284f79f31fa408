import { ts } from "ts-morph";
import { isMemberName } from "./built-ins.ts";

function isAssignment({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** The variable that a statement does nothing but declare or change. */
function targetOf(statement: ts.Node): ts.Node | undefined {
  if (ts.isVariableDeclaration(statement)) return statement.name;
  if (!ts.isExpressionStatement(statement)) return undefined;
  const { expression } = statement;
  if (ts.isPrefixUnaryExpression(expression) || ts.isPostfixUnaryExpression(expression)) return expression.operand;
  return ts.isBinaryExpression(expression) && isAssignment(expression) ? expression.left : undefined;
}

/** Gives a test for the statements of `root` that set a local variable which nothing reads. It goes by names alone. */
export function unusedIn(root: ts.Node): (statement: ts.Node) => boolean {
  const unread = new Set<string>();
  const read = new Set<string>();
  const targets = new Set<ts.Node | undefined>();
  const visit = (node: ts.Node): void => {
    targets.add(targetOf(node));
    const isLocal = ts.isVariableDeclaration(node) && node.parent.parent !== root;
    if (isLocal && ts.isIdentifier(node.name)) unread.add(node.name.text);
    if (ts.isIdentifier(node) && !targets.has(node) && !isMemberName(node)) read.add(node.text);
    node.forEachChild(visit);
  };
  visit(root);
  return (statement) => {
    const target = targetOf(statement);
    return target !== undefined && ts.isIdentifier(target) && unread.has(target.text) && !read.has(target.text);
  };
}
