// Turns a student's file into plain CommonJS. JavaScript goes through too: the instrumenter then only ever reads code
// that the compiler has printed, so it and QuickJS cannot disagree on where a comment or a statement ends.
import { decode } from "@jridgewell/sourcemap-codec";
import { ts } from "ts-morph";
import type { SourceFile } from "../intake/submission.ts";
import type { CompileDiagnostic } from "../sandbox/protocol.ts";
import { isJavaScript, toDiagnostic } from "./diagnostics.ts";

const compilerOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.CommonJS,
  newLine: ts.NewLineKind.LineFeed,
  sourceMap: true,
  removeComments: true,
  esModuleInterop: true,
};

/** The source line of each generated line. A line that the compiler added belongs to the one before. */
function sourceLines(sourceMap: string): number[] {
  let line = 1;
  return decode(JSON.parse(sourceMap).mappings).map(([first]) => {
    if (first?.[2] !== undefined) line = first[2] + 1;
    return line;
  });
}

export function transpile(file: SourceFile): { code: string; lines: number[] } | { error: CompileDiagnostic } {
  let strict = true;
  const noteStrictness = (tree: ts.SourceFile): ts.SourceFile => {
    const [first] = tree.statements;
    strict = ts.isExternalModule(tree) || (first !== undefined && /^["']use strict["']/.test(first.getText(tree)));
    return tree;
  };
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(file.text, {
    fileName: isJavaScript(file.path) ? "student.js" : "student.ts",
    compilerOptions,
    reportDiagnostics: true,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    transformers: { before: [() => noteStrictness] },
  });
  const error = diagnostics?.find((diagnostic) => diagnostic.file);
  if (error) return { error: toDiagnostic(file.path, error) };
  const code = outputText.replace(/^#!.*/, "").replace(/\/\/# sourceMappingURL=.*$/, "");
  // The compiler makes every file strict, but Node runs a script with an undeclared `i`, and so must we.
  return { code: strict ? code : code.replace(/^(\n?)"use strict";/, "$1"), lines: sourceLines(sourceMapText ?? "") };
}
