// The rewrite of both builds: a step for each loop turn and call, and a charge for what the syntax itself copies.
import { ts } from "ts-morph";
import { fuelVariable } from "../guest/setup.ts";
import type { Printer, Rewrite } from "./printer.ts";
import { isAssignmentTarget, isInConstructorName } from "./syntax.ts";

const { SyntaxKind } = ts;

/** Inline, because a call here would cost more than most loop bodies. */
function step(node: ts.Node, printer: Printer): string {
  return `if(--${fuelVariable}<0)${printer.meter}.outOfFuel(${printer.site(node)})`;
}

function stepAsExpression(node: ts.Node, printer: Printer): string {
  return `--${fuelVariable}<0&&${printer.meter}.outOfFuel(${printer.site(node)})`;
}

/** `rest` in `[first, ...rest]`. */
function restNames(name: ts.BindingName): string[] {
  if (!ts.isArrayBindingPattern(name)) return [];
  return name.elements.flatMap((element) =>
    ts.isBindingElement(element) && element.dotDotDotToken && ts.isIdentifier(element.name) ? [element.name.text] : [],
  );
}

function isDirective(statement: ts.Statement): boolean {
  return ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);
}

function functionWithStep(node: ts.FunctionLikeDeclaration, body: ts.ConciseBody, printer: Printer): string {
  const copies = node.parameters
    .flatMap(({ name }) => restNames(name))
    .map((name) => `${printer.helper("copied", name)};`);
  const entry = `${step(node, printer)};${copies.join("")}`;
  if (!ts.isBlock(body)) return printer.around(node, body, (text) => `{${entry}return(${text})}`);
  const firstCode = body.statements.find((statement) => !isDirective(statement));
  const block = firstCode
    ? printer.around(body, firstCode, (text) => entry + text)
    : `${printer.children(body).slice(0, -1)}${entry}}`;
  return printer.children(node, (child) => (child === body ? block : undefined));
}

function guardedTry(node: ts.TryStatement, printer: Printer): string {
  const error = printer.temporary();
  const guard = `${printer.helper("caught", error)};`;
  const clause = node.catchClause;
  // A `finally` that returns swallows an exception just as a `catch` does.
  if (!clause) return printer.around(node, node.tryBlock, (text) => `${text}catch(${error}){${guard}throw ${error}}`);
  const name = clause.variableDeclaration?.name;
  const block = printer.print(clause.block);
  const guarded =
    name && ts.isIdentifier(name)
      ? `catch(${name.text}){${printer.helper("caught", name.text)};${block}}`
      : `catch(${error}){${guard}${name ? `let ${printer.print(name)}=${error};` : ""}${block}}`;
  return printer.children(node, (child) => (child === clause ? guarded : undefined));
}

/** Defaults and class fields run outside any function body, so they could recurse without a step. */
function initializerWithStep(node: ts.Node, printer: Printer): string | undefined {
  const { initializer } = node as ts.ParameterDeclaration;
  if (!initializer || ts.isFunctionLike(initializer) || ts.isClassExpression(initializer)) return undefined;
  const calls = (inner: ts.Node): boolean =>
    ts.isCallLikeExpression(inner) || ts.isPropertyAccessExpression(inner) || Boolean(ts.forEachChild(inner, calls));
  return calls(initializer)
    ? printer.around(node, initializer, (text) => `(${stepAsExpression(node, printer)},${text})`)
    : undefined;
}

/** `[...list]` and `[...list, item]`, on which a functional style spends most of its time. */
function copyOfList(node: ts.ArrayLiteralExpression, printer: Printer): string | undefined {
  const [first, item, ...more] = node.elements;
  if (!first || !ts.isSpreadElement(first) || more.length > 0 || node.getText().includes("\n")) return undefined;
  if (item && (ts.isSpreadElement(item) || ts.isOmittedExpression(item))) return undefined;
  if (isAssignmentTarget(node) || isInConstructorName(node)) return undefined;
  const copy = printer.helper("spreadAlone", printer.print(first.expression));
  return item ? printer.helper("appended", copy, `(${printer.print(item)})`) : copy;
}

/** `[first, ...rest] = list`. */
function assignmentToRest(node: ts.BinaryExpression, printer: Printer): string | undefined {
  const { left, right } = node;
  const last = ts.isArrayLiteralExpression(left) && isAssignmentTarget(left) ? left.elements.at(-1) : undefined;
  if (!last || !ts.isSpreadElement(last)) return undefined;
  return printer.around(node, right, (text) => printer.helper("copied", text));
}

function isLog(node: ts.CallExpression): boolean {
  return ts.isExpressionStatement(node.parent) && /^console\.\w+$/.test(node.expression.getText());
}

export const countSteps: Rewrite = (node, printer) => {
  switch (node.kind) {
    case SyntaxKind.ForStatement:
    case SyntaxKind.ForInStatement:
    case SyntaxKind.ForOfStatement:
    case SyntaxKind.WhileStatement:
    case SyntaxKind.DoStatement:
      return printer.around(
        node,
        (node as ts.IterationStatement).statement,
        (text) => `{${step(node, printer)};${text}}`,
      );
    case SyntaxKind.FunctionDeclaration:
    case SyntaxKind.FunctionExpression:
    case SyntaxKind.ArrowFunction:
    case SyntaxKind.MethodDeclaration:
    case SyntaxKind.Constructor:
    case SyntaxKind.GetAccessor:
    case SyntaxKind.SetAccessor: {
      const declaration = node as ts.FunctionLikeDeclaration;
      return declaration.body && functionWithStep(declaration, declaration.body, printer);
    }
    case SyntaxKind.Parameter:
    case SyntaxKind.BindingElement:
    case SyntaxKind.PropertyDeclaration:
      return initializerWithStep(node, printer);
    case SyntaxKind.VariableDeclaration: {
      const { name, initializer } = node as ts.VariableDeclaration;
      const [rest] = restNames(name);
      return (
        rest && initializer && `${printer.children(node)},${printer.temporary()}=${printer.helper("copied", rest)}`
      );
    }
    case SyntaxKind.ArrayLiteralExpression:
      return copyOfList(node as ts.ArrayLiteralExpression, printer);
    case SyntaxKind.BinaryExpression:
      return assignmentToRest(node as ts.BinaryExpression, printer);
    case SyntaxKind.SpreadElement:
    case SyntaxKind.SpreadAssignment: {
      const helper = node.kind === SyntaxKind.SpreadElement ? "spread" : "spreadObject";
      if (isAssignmentTarget(node)) return undefined;
      return printer.around(node, (node as ts.SpreadElement).expression, (text) => printer.helper(helper, text));
    }
    case SyntaxKind.TryStatement:
      return guardedTry(node as ts.TryStatement, printer);
    case SyntaxKind.ThrowStatement:
      return printer.around(node, (node as ts.ThrowStatement).expression, (text) =>
        printer.helper("throwing", text, printer.site(node)),
      );
    case SyntaxKind.CallExpression:
      if (!isLog(node as ts.CallExpression)) return undefined;
      return `${printer.helpers}.afterLog(${printer.helpers}.beforeLog(),${printer.children(node)})`;
    case SyntaxKind.MetaProperty:
      return (node as ts.MetaProperty).keywordToken === SyntaxKind.ImportKeyword ? '({url:"",main:false})' : undefined;
    default:
      return undefined;
  }
};
