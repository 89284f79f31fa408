// Compiles files in a sandbox, and checks their types. A file that is too much for the compiler costs no other.
import { groupBy } from "../base/group-by.ts";
import type { Language } from "../base/language.ts";
import type { SourceFile } from "../base/source-file.ts";
import { visible } from "../base/text.ts";
import { compilerStopped } from "./messages.ts";
import { linkerFor, type Program } from "./program.ts";
import type { CompileDiagnostic, CompiledFile, Stop } from "./protocol.ts";
import { runtimeOf } from "./runtimes/index.ts";
import type { Sandbox } from "./sandbox.ts";
import { uncompiled } from "./uncompiled.ts";

/** The compiler holds all the files of a request at once. */
const charactersPerRequest = 100_000;

export interface TypeCheck {
  typeErrors: CompileDiagnostic[];
  /** The files that kept the checker busy until it was stopped, or that it then did not reach. */
  unchecked: string[];
}

/** Each runtime's files, without what else the caller knows of them. */
function byRuntime(files: SourceFile[]): [string, SourceFile[]][] {
  return groupBy(
    files.map(({ path, text }) => ({ path, text })),
    ({ path }) => runtimeOf(path).id,
  );
}

/** How many files from `first` on fit in a request: one at least. */
function countThatFits(files: SourceFile[], first: number): number {
  let end = first + 1;
  for (let size = files[first].text.length; end < files.length; end++) {
    size += files[end].text.length;
    if (size > charactersPerRequest) break;
  }
  return end - first;
}

async function compileIn(
  runtime: string,
  sandbox: Sandbox,
  all: SourceFile[],
  language: Language,
): Promise<CompiledFile[]> {
  const compiled: CompiledFile[] = [];
  const stopped = new Map<number, Stop>();
  while (compiled.length < all.length) {
    const first = compiled.length;
    const stop = stopped.get(first);
    if (stop) {
      const message = compilerStopped[language][stop];
      compiled.push(uncompiled({ file: all[first].path, line: 1, column: 1, message, pastLimit: true }));
      continue;
    }
    const fitting = all.slice(first, first + countThatFits(all, first));
    const refused = fitting.findIndex((_, index) => stopped.has(first + index));
    const files = refused < 0 ? fitting : fitting.slice(0, refused);
    const answer = await sandbox.ask({ type: "compile", runtime, files, first, language });
    if (answer.type === "stopped") stopped.set(first + answer.part, answer.stop);
    else compiled.push(...answer.files);
  }
  return compiled;
}

export async function compileFiles(sandbox: Sandbox, files: SourceFile[], language: Language): Promise<CompiledFile[]> {
  const compiled: CompiledFile[] = [];
  for (const [runtime, own] of byRuntime(files)) compiled.push(...(await compileIn(runtime, sandbox, own, language)));
  return compiled;
}

/** One file of a course, which imports nothing. */
export async function compileAlone(sandbox: Sandbox, file: SourceFile): Promise<Program> {
  return linkerFor(await compileFiles(sandbox, [file], "en"))(file.path);
}

/** Each time that the checker is stopped, it starts again without the file that it was on. */
export async function checkTypes(sandbox: Sandbox, all: SourceFile[], language: Language): Promise<TypeCheck> {
  const check: TypeCheck = { typeErrors: [], unchecked: [] };
  for (const [runtime, files] of byRuntime(all)) {
    while (files.length > 0) {
      const answer = await sandbox.ask({ type: "check-types", runtime, files, language });
      if (answer.type !== "stopped") {
        check.typeErrors.push(...answer.diagnostics.map((each) => ({ ...each, message: visible(each.message) })));
        break;
      }
      const dropped = answer.stop === "whole" ? files.splice(0) : files.splice(answer.part, 1);
      check.unchecked.push(...dropped.map(({ path }) => path));
    }
  }
  return check;
}
