// The rewrite of the traced build: reads hand out traced characters (guest/characters.ts), operators count the
// comparisons between them, and they are unwrapped wherever an object would not act as its primitive does.
import { ts } from "ts-morph";
import type { Printer, Rewrite } from "./printer.ts";
import {
  isAssignmentTarget,
  isInConstructorName,
  isStrict,
  isUsedAsReference,
  mayBeCharacter,
  withoutParentheses,
} from "./syntax.ts";

const { SyntaxKind } = ts;

/** The helper (guest/operators.ts) for each operator. */
const equalities = new Map([
  [SyntaxKind.EqualsEqualsEqualsToken, { helper: "same", negation: "" }],
  [SyntaxKind.ExclamationEqualsEqualsToken, { helper: "same", negation: "!" }],
  [SyntaxKind.EqualsEqualsToken, { helper: "loose", negation: "" }],
  [SyntaxKind.ExclamationEqualsToken, { helper: "loose", negation: "!" }],
]);
const orders = new Map([
  [SyntaxKind.LessThanToken, "less"],
  [SyntaxKind.LessThanEqualsToken, "atMost"],
  [SyntaxKind.GreaterThanToken, "greater"],
  [SyntaxKind.GreaterThanEqualsToken, "atLeast"],
]);
const arithmetic = new Map([
  [SyntaxKind.MinusToken, "minus"],
  [SyntaxKind.CaretToken, "xor"],
  [SyntaxKind.AmpersandToken, "and"],
  [SyntaxKind.BarToken, "or"],
  [SyntaxKind.PercentToken, "remainder"],
  [SyntaxKind.GreaterThanGreaterThanGreaterThanToken, "unsigned"],
]);
const comparingMethods = /^(startsWith|endsWith|indexOf|lastIndexOf|includes|localeCompare|is|equals)$/;

function through(helper: string, node: ts.Node, operands: ts.Node[], printer: Printer): string {
  return printer.children(node, (child) =>
    operands.includes(child) && mayBeCharacter(child) ? printer.helper(helper, printer.print(child)) : undefined,
  );
}

function isPlainAccess(node: ts.Node): node is ts.ElementAccessExpression {
  return (
    ts.isElementAccessExpression(node) && !ts.isOptionalChain(node) && node.expression.kind !== SyntaxKind.SuperKeyword
  );
}

function binary(node: ts.BinaryExpression, printer: Printer): string | undefined {
  const { left, right } = node;
  const { kind } = node.operatorToken;
  const bothMayBe = mayBeCharacter(left) && mayBeCharacter(right);
  const call = (helper: string): string => printer.helperOn(helper, node, [left, right], printer.site(node));
  const equality = equalities.get(kind);
  if (equality)
    return bothMayBe ? equality.negation + call(equality.helper) : through("raw", node, [left, right], printer);
  const helper = bothMayBe && orders.has(kind) ? orders.get(kind) : mayBeCharacter(left) && arithmetic.get(kind);
  if (helper) return call(helper);
  switch (kind) {
    case SyntaxKind.PlusToken:
      return ts.isCallExpression(withoutParentheses(left)) && ts.isNumericLiteral(right) ? call("plus") : undefined;
    case SyntaxKind.BarBarEqualsToken:
    case SyntaxKind.AmpersandAmpersandEqualsToken: {
      if (!ts.isIdentifier(left)) return undefined;
      const test = `${printer.helper("test", left.text)}${node.operatorToken.getText().slice(0, 2)}`;
      return `(${test}(${printer.children(node, (child) => (child === node.operatorToken ? "=" : undefined))}))`;
    }
    case SyntaxKind.InKeyword:
      return ts.isPrivateIdentifier(left) ? undefined : through("key", node, [left], printer);
    case SyntaxKind.InstanceOfKeyword:
      return through("raw", node, [left], printer);
    case SyntaxKind.EqualsToken:
      // In a pattern, `a[i] = 1` is a target and its default.
      if (!isPlainAccess(left) || isAssignmentTarget(node)) return undefined;
      return printer.helperOn("set", node, [left.expression, left.argumentExpression, right], isStrict(node));
    default:
      return undefined;
  }
}

/** Each `case` becomes the test that it stands for. */
function switchOnTests(node: ts.SwitchStatement, printer: Printer): string {
  const subject = printer.temporary();
  const clause = (child: ts.Node): string | undefined => {
    if (!ts.isCaseClause(child)) return undefined;
    return printer.around(child, child.expression, (text) =>
      mayBeCharacter(child.expression)
        ? printer.helper("same", subject, `(${text})`, printer.site(child))
        : `${printer.helper("raw", subject)}===(${text})`,
    );
  };
  return `{const ${subject}=(${printer.print(node.expression)});switch(true)${printer.children(node.caseBlock, clause)}}`;
}

/** Tells the guest the line of a built-in that compares, as late as can be: on its last argument. */
function callWithSite(node: ts.CallExpression, printer: Printer): string | undefined {
  const last = node.arguments.at(-1);
  const compares = ts.isPropertyAccessExpression(node.expression) && comparingMethods.test(node.expression.name.text);
  if (!compares || !last || ts.isSpreadElement(last)) return undefined;
  return printer.around(node, last, (text) => `${printer.helpers}.at(${printer.site(node)},${text})`);
}

export const traceCharacters: Rewrite = (node, printer) => {
  if (ts.isBinaryExpression(node)) return binary(node, printer);
  if (ts.isElementAccessExpression(node)) {
    const isRead = isPlainAccess(node) && !isUsedAsReference(node) && !isInConstructorName(node);
    const { expression, argumentExpression } = node as ts.ElementAccessExpression;
    if (isRead) return printer.helperOn("get", node, [expression, argumentExpression]);
    return through("key", node, [argumentExpression], printer);
  }
  if (ts.isTypeOfExpression(node)) {
    const operand = withoutParentheses(node.expression);
    if (!ts.isIdentifier(operand)) return through("raw", node, [node.expression], printer);
    // The name may be undeclared, which only `typeof` tolerates.
    return `(typeof ${operand.text}==="undefined"?"undefined":typeof ${printer.helper("raw", operand.text)})`;
  }
  if (ts.isSwitchStatement(node)) return switchOnTests(node, printer);
  if (ts.isCallExpression(node)) return callWithSite(node, printer);
  return ts.isComputedPropertyName(node) ? through("key", node, [node.expression], printer) : undefined;
};
