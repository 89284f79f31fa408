import { ts } from "ts-morph";
import type { SourcePiece } from "../../../runtime.ts";
import { builtInGlobals, builtInMembers } from "./built-ins.ts";
import { plainForm } from "./plain-forms.ts";

export function isMemberName(name: ts.Node): boolean {
  const { parent } = name;
  return (ts.isPropertyAccessExpression(parent) || ts.isClassElement(parent)) && parent.name === name;
}

export function isBuiltIn(name: ts.MemberName): boolean {
  return (isMemberName(name) ? builtInMembers : builtInGlobals).has(name.text);
}

/** The parts of a `for` count as statements, as they would in a `while`. */
function startsAfresh(node: ts.Node): boolean {
  return ts.isStatement(node) || ts.isVariableDeclaration(node) || ts.isForStatement(node.parent);
}

/**
 * Variables are numbered within each statement: `a[i] = a[j]` differs from `a[i] = b[i]`, whatever the names, and
 * whatever was moved or added around it.
 */
export function shapeOf(root: ts.Node, lineOf: (node: ts.Node) => number): SourcePiece[] {
  const shape: SourcePiece[] = [];
  const nameToken = (name: ts.MemberName, variables: Map<string, number>): string => {
    if (isBuiltIn(name)) return name.text;
    if (isMemberName(name)) return "member";
    if (!variables.has(name.text)) variables.set(name.text, variables.size);
    return `variable ${variables.get(name.text)}`;
  };
  const visit = (node: ts.Node, outer: Map<string, number>): void => {
    const variables = startsAfresh(node) ? new Map<string, number>() : outer;
    for (const part of ts.isMemberName(node) ? [nameToken(node, variables)] : plainForm(node)) {
      if (typeof part === "string") shape.push({ text: part, line: lineOf(node) });
      else if (part) visit(part, variables);
    }
  };
  visit(root, new Map());
  return shape;
}
