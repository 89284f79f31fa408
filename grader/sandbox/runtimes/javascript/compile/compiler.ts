// The compiler's entry point, loaded inside the sandbox subprocess.
import { ts } from "ts-morph";
import type { Language } from "../../../../base/language.ts";
import type { SourceFile } from "../../../../base/source-file.ts";
import type { CompiledFile } from "../../../protocol.ts";
import { siteOf } from "../../../site.ts";
import { uncompiled } from "../../../uncompiled.ts";
import { fuelVariable } from "../guest/setup.ts";
import { setDiagnosticLanguage } from "./diagnostics.ts";
import { factsOf } from "./file-facts.ts";
import { instrument } from "./instrument.ts";
import { compilerMessages } from "./messages.ts";
import { type TooDeep, unlessTooDeep } from "./parse.ts";
import { type Transpiled, transpiler } from "./transpile.ts";

export { checkTypes, parseLibrary } from "./check-types.ts";

function compileFile(path: string, index: number, transpiled: Transpiled, language: Language): CompiledFile | TooDeep {
  if ("tooDeepAt" in transpiled) return transpiled;
  if ("error" in transpiled) return uncompiled(transpiled.error);
  const { code, lines } = transpiled;
  const tree = ts.createSourceFile("student.js", code, ts.ScriptTarget.ESNext, true, ts.ScriptKind.JS);
  const lineOf = (node: ts.Node): number => lines[tree.getLineAndCharacterOfPosition(node.getStart(tree)).line] ?? 1;
  const facts = factsOf(tree);
  const refuse = (node: ts.Node, message: string): CompiledFile =>
    uncompiled({ file: path, line: lineOf(node), column: 1, message });
  // Either could rebind the counters' names.
  if (facts.withStatement) return refuse(facts.withStatement, compilerMessages[language].withStatement);
  if (facts.reservedName) return refuse(facts.reservedName, compilerMessages[language].reservedName(fuelVariable));
  const build = (traced: boolean): string => instrument(tree, facts, (node) => siteOf(index, lineOf(node)), traced);
  const { specifiers, literals, declared, empty } = facts;
  return { path, plain: build(false), traced: build(true), lines, specifiers, literals, declared, empty };
}

/** Sites count the files from `first`. `onFile` is told of each one that is taken up. */
export function compileFiles(
  files: SourceFile[],
  language: Language = "en",
  { first = 0, onFile = (_index: number): void => {} } = {},
): CompiledFile[] {
  setDiagnosticLanguage(language);
  const transpile = transpiler(files, onFile);
  return files.map(({ path }, index) => {
    onFile(index);
    const compiled = unlessTooDeep(() => compileFile(path, first + index, transpile(index), language));
    if (!("tooDeepAt" in compiled)) return compiled;
    const message = compilerMessages[language].tooDeep;
    return uncompiled({ file: path, line: compiled.tooDeepAt, column: 1, message, pastLimit: true });
  });
}

// For the commands that read or edit code, so that the package holds one copy of TypeScript (build.mjs).
export { ts };
