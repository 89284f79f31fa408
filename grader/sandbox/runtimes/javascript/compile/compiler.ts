// The compiler's entry point, loaded inside the sandbox subprocess.
import { ts } from "ts-morph";
import type { Language } from "../../../../base/language.ts";
import type { SourceFile } from "../../../../base/source-file.ts";
import type { CompiledFile } from "../../../protocol.ts";
import { siteOf } from "../../../site.ts";
import { uncompiled } from "../../../uncompiled.ts";
import { setDiagnosticLanguage } from "./diagnostics.ts";
import { factsOf } from "./file-facts.ts";
import { instrument } from "./instrument.ts";
import { compilerMessages } from "./messages.ts";
import { type Transpiled, transpile } from "./transpile.ts";

export { checkTypes } from "./check-types.ts";

function compileFile(file: SourceFile, index: number, transpiled: Transpiled, language: Language): CompiledFile {
  if ("error" in transpiled) return uncompiled(transpiled.error);
  const { code, lines } = transpiled;
  const tree = ts.createSourceFile("student.js", code, ts.ScriptTarget.ESNext, true, ts.ScriptKind.JS);
  const lineOf = (node: ts.Node): number => lines[tree.getLineAndCharacterOfPosition(node.getStart(tree)).line] ?? 1;
  const facts = factsOf(tree);
  if (facts.withStatement) {
    // `with` could rebind the counters' names.
    return uncompiled({
      file: file.path,
      line: lineOf(facts.withStatement),
      column: 1,
      message: compilerMessages[language].withStatement,
    });
  }
  const build = (traced: boolean): string => instrument(tree, facts, (node) => siteOf(index, lineOf(node)), traced);
  const { specifiers, literals, declared, empty } = facts;
  return { path: file.path, plain: build(false), traced: build(true), lines, specifiers, literals, declared, empty };
}

function unlessTooDeep<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

export function compileFiles(files: SourceFile[], language: Language = "en"): CompiledFile[] {
  setDiagnosticLanguage(language);
  const transpiled = unlessTooDeep(() => transpile(files));
  return files.map(
    (file, index) =>
      unlessTooDeep(() => compileFile(file, index, transpiled?.[index] ?? transpile([file])[0], language)) ??
      uncompiled({ file: file.path, line: 1, column: 1, message: compilerMessages[language].tooDeep }),
  );
}

// For the commands that edit a course, so that the package holds one copy of the compiler (build.mjs).
export { Node, Project, SyntaxKind, ts } from "ts-morph";
