// Spellings that mean the same, and that a formatter or a hurried hand swaps, each brought to one form.
import { ts } from "ts-morph";

const Kind = ts.SyntaxKind;

/** A token, or a node that is still to be spelt. */
export type Part = string | ts.Node | undefined;

const mirrored: Record<string, string> = { ">": "<", ">=": "<=" };
const strict: Record<string, string> = { "==": "===", "!=": "!==" };
const steps: Partial<Record<ts.SyntaxKind, string>> = { [Kind.PlusPlusToken]: "+=", [Kind.MinusMinusToken]: "-=" };

function sameName(left: ts.Node, right: ts.Node): boolean {
  return ts.isIdentifier(left) && ts.isIdentifier(right) && left.text === right.text;
}

function binary({ left, operatorToken, right }: ts.BinaryExpression): Part[] {
  const operator = ts.tokenToString(operatorToken.kind) ?? "";
  if (operator in mirrored) return [mirrored[operator], right, left];
  if (operator === "=" && ts.isBinaryExpression(right) && sameName(left, right.left)) {
    return [`${ts.tokenToString(right.operatorToken.kind)}=`, left, right.right];
  }
  return [strict[operator] ?? operator, left, right];
}

function unary({ operator, operand }: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression): Part[] {
  const step = steps[operator];
  return step ? [step, operand, "1"] : [`unary ${ts.tokenToString(operator)}`, operand];
}

/** `function f() {}` reads as `const f = () => {}`. */
function callable(node: ts.FunctionLikeDeclaration): Part[] {
  const { name, parameters, body } = node;
  if (!body) return [];
  const declared = ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node) ? ["let", name] : [];
  return [...declared, "function", ...parameters, ts.isBlock(body) ? undefined : "return", body];
}

function isOnlyForTheCompiler(node: ts.Node): boolean {
  return (
    ts.isModifier(node) ||
    ts.isImportDeclaration(node) ||
    ts.isExportDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isTypeParameterDeclaration(node) ||
    ts.isTypeNode(node) ||
    ts.isEmptyStatement(node) ||
    node.kind === Kind.QuestionToken ||
    node.kind === Kind.QuestionDotToken ||
    node.kind === Kind.ColonToken ||
    node.kind === Kind.EndOfFileToken
  );
}

function isOnlyAWrapper(node: ts.Node): boolean {
  return (
    ts.isBlock(node) ||
    ts.isExpressionStatement(node) ||
    ts.isVariableStatement(node) ||
    ts.isVariableDeclarationList(node) ||
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node)
  );
}

function childrenOf(node: ts.Node): ts.Node[] {
  const children: ts.Node[] = [];
  node.forEachChild((child) => void children.push(child));
  return children;
}

/** What stands for a node other than a name, in prefix order. */
export function plainForm(node: ts.Node): Part[] {
  if (node.kind === Kind.NullKeyword) return ["null"];
  if (isOnlyForTheCompiler(node)) return [];
  if (isOnlyAWrapper(node)) return childrenOf(node);
  if (ts.isNumericLiteral(node)) return [node.text];
  // A longer string is a message, which costs nothing to reword.
  if (ts.isStringLiteralLike(node)) return [node.text.length > 1 ? "string" : `"${node.text}"`];
  if (ts.isBinaryExpression(node)) return binary(node);
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) return unary(node);
  if (ts.isVariableDeclaration(node)) return ["let", node.name, node.initializer];
  if (ts.isParameter(node)) return [node.name, node.initializer];
  if (ts.isShorthandPropertyAssignment(node)) return ["key", "member", node.name];
  if (ts.isPropertyAssignment(node)) return ["key", ts.isIdentifier(node.name) ? "member" : node.name, node.initializer];
  if (ts.isFunctionLike(node)) return "body" in node ? callable(node) : [];
  if (ts.isIfStatement(node)) {
    return ["if", node.expression, node.thenStatement, node.elseStatement && "else", node.elseStatement];
  }
  if (ts.isWhileStatement(node)) return ["while", node.expression, node.statement, "end"];
  if (ts.isForStatement(node)) {
    return [node.initializer, "while", node.condition, node.statement, node.incrementor, "end"];
  }
  return [`node ${node.kind}`, ...childrenOf(node)];
}
