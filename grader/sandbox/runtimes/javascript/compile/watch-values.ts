// Rewrites of the traced build that wrap a whole expression because of where it stands.
import { ts } from "ts-morph";
import type { Printer } from "./printer.ts";
import { mayBeCharacter, withParentheses } from "./syntax.ts";

const { SyntaxKind } = ts;

const bitwiseOperators = new Set([
  SyntaxKind.AmpersandToken,
  SyntaxKind.BarToken,
  SyntaxKind.LessThanLessThanToken,
  SyntaxKind.GreaterThanGreaterThanToken,
  SyntaxKind.GreaterThanGreaterThanGreaterThanToken,
  SyntaxKind.AmpersandEqualsToken,
  SyntaxKind.BarEqualsToken,
  SyntaxKind.LessThanLessThanEqualsToken,
  SyntaxKind.GreaterThanGreaterThanEqualsToken,
  SyntaxKind.GreaterThanGreaterThanGreaterThanEqualsToken,
]);

function isTested(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent))
    return parent.expression === node;
  if (ts.isForStatement(parent) || ts.isConditionalExpression(parent)) return parent.condition === node;
  if (ts.isCallExpression(parent))
    return parent.arguments[0] === node && parent.expression.getText() === "Boolean" && !ts.isSpreadElement(node);
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === SyntaxKind.ExclamationToken;
  if (!ts.isBinaryExpression(parent) || parent.left !== node) return false;
  const { kind } = parent.operatorToken;
  return kind === SyntaxKind.AmpersandAmpersandToken || kind === SyntaxKind.BarBarToken;
}

const remainderOperators = new Set([SyntaxKind.PercentToken, SyntaxKind.PercentEqualsToken]);

/** A result that is kept, not one that is only tested or combined further. */
function isKeptResult(node: ts.Node, operators: Set<ts.SyntaxKind>): boolean {
  if (!ts.isBinaryExpression(node) || !operators.has(node.operatorToken.kind)) return false;
  const outer = withParentheses(node);
  const { parent } = outer;
  return ts.isBinaryExpression(parent) ? parent.operatorToken.kind === SyntaxKind.EqualsToken : !isTested(outer);
}

/** A state is assigned at each turn, where a passing value is only declared or handed on. */
function isAssigned(node: ts.Node): boolean {
  const assigns = (candidate: ts.Node): boolean =>
    ts.isBinaryExpression(candidate) &&
    candidate.operatorToken.kind >= SyntaxKind.FirstAssignment &&
    candidate.operatorToken.kind <= SyntaxKind.LastAssignment;
  return assigns(node) || assigns(withParentheses(node).parent);
}

/** Unwraps what is tested for truth, and records bit states and hashes. */
export function watchValue(node: ts.Node, text: string, printer: Printer): string {
  if (isKeptResult(node, remainderOperators)) return printer.helper("reduced", text, printer.site(node));
  if (isKeptResult(node, bitwiseOperators))
    return printer.helper("bits", text, printer.site(node), String(isAssigned(node)));
  return isTested(node) && mayBeCharacter(node) ? printer.helper("test", text) : text;
}
