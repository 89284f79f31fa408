import { ts } from "ts-morph";
import type { SourceStatement } from "../../../runtime.ts";
import { isBuiltIn, isMemberName } from "./built-ins.ts";
import { plainForm } from "./plain-forms.ts";
import { unusedIn } from "./unused.ts";

interface OpenStatement {
  statement: SourceStatement;
  /** Numbered within the statement: `a[i] = a[j]` differs from `a[i] = b[i]`, whatever the names and the neighbours. */
  variables: Map<string, number>;
}

/** Each statement repeats the head that holds it, which must not cost the square of a file. */
const longestHead = 60;

function isArrowResult(node: ts.Node): boolean {
  return ts.isArrowFunction(node.parent) && node.parent.body === node && !ts.isBlock(node);
}

/** The first and last parts of a `for` count as statements, as they would around a `while`. */
function startsStatement(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isForStatement(parent)) return node !== parent.condition;
  if (ts.isVariableDeclaration(node)) return !ts.isForOfStatement(parent.parent) && !ts.isForInStatement(parent.parent);
  return ts.isStatement(node) || ts.isBlock(node) || ts.isClassElement(node) || isArrowResult(node);
}

function surroundings(node: ts.Node, { tokens, within }: SourceStatement): string[] {
  const { parent } = node;
  // A function's parameters are easily changed, and would then hide all its body.
  if (ts.isFunctionLike(parent)) return [];
  if (tokens.length === 0 || (ts.isForStatement(parent) && parent.initializer === node)) return within;
  const head = tokens.slice(0, longestHead);
  return ts.isIfStatement(parent) && parent.elseStatement === node ? ["else", ...head] : head;
}

function nameToken(name: ts.MemberName, { variables }: OpenStatement): string {
  if (isBuiltIn(name)) return name.text;
  if (isMemberName(name)) return "member";
  if (!variables.has(name.text)) variables.set(name.text, variables.size);
  return `variable ${variables.get(name.text)}`;
}

export function statementsOf(root: ts.Node, lineOf: (node: ts.Node) => number): SourceStatement[] {
  const statements: SourceStatement[] = [];
  const isUnused = unusedIn(root);
  const open = (node: ts.Node, outer?: SourceStatement): OpenStatement => {
    const statement: SourceStatement = {
      tokens: isArrowResult(node) ? ["return"] : [],
      within: outer ? surroundings(node, outer) : [],
      lines: [],
      unused: outer?.unused || isUnused(node),
    };
    statements.push(statement);
    return { statement, variables: new Map() };
  };
  const spell = (node: ts.Node, current: OpenStatement): void => {
    const { statement } = current;
    for (const part of ts.isMemberName(node) ? [nameToken(node, current)] : plainForm(node)) {
      if (typeof part === "string") {
        statement.tokens.push(part);
        const line = lineOf(node);
        if (statement.lines.at(-1) !== line) statement.lines.push(line);
      } else if (part) spell(part, startsStatement(part) ? open(part, statement) : current);
    }
  };
  spell(root, open(root));
  return statements.filter(({ tokens }) => tokens.length > 0);
}
