// Spellings that mean the same, and that a formatter or a hurried hand swaps, each brought to one form.
import { ts } from "ts-morph";
import { compareText } from "../../../../base/file-names.ts";

const Kind = ts.SyntaxKind;

/** A token, or a node that is still to be spelt. */
export type Part = string | ts.Node | undefined;

/** For what the author may list in any order: keys, the arguments of their own functions, the sides of an equality. */
type Order = (nodes: readonly ts.Node[]) => ts.Node[];

const mirrored: Record<string, string> = { ">": "<", ">=": "<=" };
const equalities: Record<string, string> = { "==": "===", "===": "===", "!=": "!==", "!==": "!==" };
const steps: Partial<Record<ts.SyntaxKind, string>> = { [Kind.PlusPlusToken]: "+=", [Kind.MinusMinusToken]: "-=" };

function sameName(left: ts.Node, right: ts.Node): boolean {
  return ts.isIdentifier(left) && ts.isIdentifier(right) && left.text === right.text;
}

function binary({ left, operatorToken, right }: ts.BinaryExpression, order: Order): Part[] {
  const operator = ts.tokenToString(operatorToken.kind) ?? "";
  if (operator in mirrored) return [mirrored[operator], right, left];
  if (operator in equalities) return [equalities[operator], ...order([left, right])];
  if (operator === "=" && ts.isBinaryExpression(right) && sameName(left, right.left)) {
    return [`${ts.tokenToString(right.operatorToken.kind)}=`, left, right.right];
  }
  return [operator, left, right];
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
  return [...declared, "function", ...parameters, body];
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

/** Each node is asked once for every call or equality that holds it. */
const skeletons = new WeakMap<ts.Node, string>();

/** Without any name. Sorting here too would double the work at each depth. */
function skeleton(part: Part): string {
  if (typeof part !== "object") return part ?? "";
  if (ts.isMemberName(part)) return "name";
  const known =
    skeletons.get(part) ??
    plainForm(part, (nodes) => [...nodes])
      .map(skeleton)
      .join(" ");
  skeletons.set(part, known);
  return known;
}

function inFixedOrder(nodes: readonly ts.Node[]): ts.Node[] {
  if (nodes.length < 2) return [...nodes];
  return nodes
    .map((node) => ({ node, key: skeleton(node) }))
    .sort((left, right) => compareText(left.key, right.key))
    .map(({ node }) => node);
}

/** What stands for a node other than a name, in prefix order. */
export function plainForm(node: ts.Node, order: Order = inFixedOrder): Part[] {
  if (node.kind === Kind.NullKeyword) return ["null"];
  if (isOnlyForTheCompiler(node)) return [];
  if (isOnlyAWrapper(node)) return childrenOf(node);
  if (ts.isNumericLiteral(node)) return [node.text];
  // A longer string is a message, which costs nothing to reword.
  if (ts.isStringLiteralLike(node)) return [node.text.length > 1 ? "string" : `"${node.text}"`];
  if (ts.isBinaryExpression(node)) return binary(node, order);
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) return unary(node);
  if (ts.isVariableDeclaration(node)) return ["let", node.name, node.initializer];
  if (ts.isParameter(node) || ts.isBindingElement(node)) return [node.name, node.initializer];
  if (ts.isShorthandPropertyAssignment(node)) return ["key", "member", node.name];
  if (ts.isPropertyAssignment(node))
    return ["key", ts.isIdentifier(node.name) ? "member" : node.name, node.initializer];
  if (ts.isFunctionLike(node)) return "body" in node ? callable(node) : [];
  if (ts.isObjectLiteralExpression(node)) return ["object", ...order(node.properties)];
  if (ts.isCallExpression(node) && ts.isIdentifier(node.expression)) {
    return ["call", node.expression, ...order(node.arguments)];
  }
  if (ts.isReturnStatement(node)) return ["return", node.expression];
  if (ts.isDoStatement(node)) return ["do", node.expression, node.statement];
  if (ts.isWhileStatement(node)) return ["while", node.expression, node.statement];
  if (ts.isForStatement(node)) return [node.initializer, "while", node.condition, node.statement, node.incrementor];
  return [`node ${node.kind}`, ...childrenOf(node)];
}
