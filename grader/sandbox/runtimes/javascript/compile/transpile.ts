// Turns a student's files into plain CommonJS. JavaScript goes through too: the instrumenter then only ever reads code
// that the compiler has printed, so it and QuickJS cannot disagree on where a comment or a statement ends.
import { decode } from "@jridgewell/sourcemap-codec";
import { ts } from "ts-morph";
import type { SourceFile } from "../../../../base/source-file.ts";
import type { CompileDiagnostic } from "../../../protocol.ts";
import { isJavaScript, toDiagnostic } from "./diagnostics.ts";
import { parse, type TooDeep } from "./parse.ts";
import { programOf } from "./program.ts";
import { isStrict } from "./syntax.ts";

export type Transpiled = { code: string; lines: number[] } | { error: CompileDiagnostic } | TooDeep;

const compilerOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.CommonJS,
  newLine: ts.NewLineKind.LineFeed,
  sourceMap: true,
  removeComments: true,
  esModuleInterop: true,
  // Each file is translated by its syntax alone, as `ts.transpileModule` does.
  isolatedModules: true,
  noCheck: true,
  noLib: true,
  noResolve: true,
  types: [],
  allowJs: true,
  suppressOutputPathCheck: true,
};

/** What a script declares is global to its program, and could change what another file becomes. */
function keepsToItself(tree: ts.SourceFile): boolean {
  return ts.isExternalModule(tree) && !/\bdeclare\b/.test(tree.text);
}

/** The source line of each generated line. A line that the compiler added belongs to the one before. */
function sourceLines(sourceMap: string): number[] {
  let line = 1;
  return decode(JSON.parse(sourceMap).mappings).map(([first]) => {
    if (first?.[2] !== undefined) line = first[2] + 1;
    return line;
  });
}

function emit(program: ts.Program, tree: ts.SourceFile, path: string): Transpiled {
  const [error] = program.getSyntacticDiagnostics(tree);
  if (error) return { error: toDiagnostic(path, error) };
  let code = "";
  let lines: number[] = [];
  program.emit(tree, (name, text) => {
    if (name.endsWith(".map")) lines = sourceLines(text);
    else code = text.replace(/^#!.*/, "").replace(/\/\/# sourceMappingURL=.*$/, "");
  });
  // The compiler makes every file strict, but Node runs a script with an undeclared `i`, and so must we.
  const strict = ts.isExternalModule(tree) || isStrict(tree);
  return { code: strict ? code : code.replace(/^(\n?)"use strict";/, "$1"), lines };
}

/** Gives a function that translates the file of an index. One program serves where it can, since setting one up costs as much as translating a file. */
export function transpiler(files: SourceFile[], onFile: (index: number) => void): (index: number) => Transpiled {
  const trees = files.map(({ path, text }, index) => {
    onFile(index);
    return parse(`/student-${index}.${isJavaScript(path) ? "js" : "ts"}`, text);
  });
  const together = new Set(trees.flatMap((tree) => ("tooDeepAt" in tree || !keepsToItself(tree) ? [] : tree)));
  const shared = programOf([...together], compilerOptions);
  return (index) => {
    const tree = trees[index];
    if ("tooDeepAt" in tree) return tree;
    return emit(together.has(tree) ? shared : programOf([tree], compilerOptions), tree, files[index].path);
  };
}
