// One pass over a transpiled file, for the facts that instrumenting, linking and judging need.
import { createHash } from "node:crypto";
import { ts } from "ts-morph";
import type { CompiledFile } from "../../../protocol.ts";
import { fuelVariable } from "../guest/setup.ts";

export interface FileFacts extends Pick<CompiledFile, "specifiers" | "literals" | "declared" | "empty"> {
  /** No name in the file starts with this, so the student's code cannot reach the counters. */
  prefix: string;
  /** Names that are variables of the file, as opposed to properties of `exports`. */
  variables: string[];
  topLevelAwait: boolean;
  withStatement?: ts.Node;
  /** A use of the one name that the counters have in every file. */
  reservedName?: ts.Node;
}

const boilerplate = /^("use strict"|Object\.defineProperty\(exports, "__esModule", .*\))?;?$/;

function bodyDigest(node: ts.Node | undefined): string | undefined {
  const body = node && ts.isFunctionLike(node) && "body" in node ? node.body : undefined;
  const code = body?.getText().replace(/\s/g, "").replaceAll("'", '"');
  return code && createHash("sha256").update(code).digest("hex").slice(0, 16);
}

interface Declaration {
  name: string;
  body?: string;
  variable: boolean;
}

function declarations(tree: ts.SourceFile): Declaration[] {
  return tree.statements.flatMap((statement): Declaration[] => {
    if (ts.isFunctionDeclaration(statement) && statement.name) {
      return [{ name: statement.name.text, body: bodyDigest(statement), variable: true }];
    }
    if (ts.isVariableStatement(statement)) {
      return statement.declarationList.declarations.flatMap(({ name, initializer }) =>
        boundNames(name).map((bound) => ({ name: bound, body: bodyDigest(initializer), variable: true })),
      );
    }
    const assigned = /^(?:(?:module\.)?exports\.)?([\w$]+) = (?!void 0|exports\.)/.exec(
      statement.getText(tree).slice(0, 200),
    );
    return assigned ? [{ name: assigned[1], variable: false }] : [];
  });
}

function boundNames(name: ts.BindingName): string[] {
  if (ts.isIdentifier(name)) return [name.text];
  return name.elements.flatMap((element) => (ts.isBindingElement(element) ? boundNames(element.name) : []));
}

/** It stays short whatever the names, since it is written at every step. */
function freePrefix(names: Set<string>): string {
  const taken = new Set([...names].map((name) => /^\$m\d*_/.exec(name)?.[0]));
  let prefix = "$m_";
  for (let number = 0; taken.has(prefix); number++) prefix = `$m${number}_`;
  return prefix;
}

export function factsOf(tree: ts.SourceFile): FileFacts {
  const names = new Set<string>();
  const literals = new Set<string>();
  const specifiers = new Set<string>();
  let topLevelAwait = false;
  let withStatement: ts.Node | undefined;
  let reservedName: ts.Node | undefined;

  function visit(node: ts.Node, inFunction: boolean): void {
    if (ts.isIdentifier(node)) {
      names.add(node.text);
      if (node.text === fuelVariable) reservedName ??= node;
    } else if (ts.isStringLiteralLike(node)) {
      literals.add(node.text);
      if (ts.isCallExpression(node.parent) && node.parent.expression.getText(tree) === "require")
        specifiers.add(node.text);
    } else if (ts.isWithStatement(node)) withStatement ??= node;
    else if (ts.isAwaitExpression(node) || node.kind === ts.SyntaxKind.AwaitKeyword) topLevelAwait ||= !inFunction;
    ts.forEachChild(node, (child) => visit(child, inFunction || ts.isFunctionLike(node)));
  }
  visit(tree, false);

  const prefix = freePrefix(names);
  const declared = declarations(tree);
  return {
    prefix,
    variables: declared.filter(({ variable }) => variable).map(({ name }) => name),
    declared: declared.map(({ name, body }) => ({ name, body })),
    literals: [...literals],
    specifiers: [...specifiers],
    empty: tree.statements.every((statement) => boilerplate.test(statement.getText(tree))),
    topLevelAwait,
    withStatement,
    reservedName,
  };
}
