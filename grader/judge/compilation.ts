// One student's files, compiled and type-checked.
import type { Language } from "../base/language.ts";
import type { SourceFile } from "../base/source-file.ts";
import { checkTypes, compileFiles } from "../sandbox/program.ts";
import type { CompiledFile } from "../sandbox/protocol.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import type { Diagnostic } from "./result.ts";

export interface Compilation {
  sandbox: Sandbox;
  compiled: CompiledFile[];
  typeErrors: Diagnostic[];
  /** The files whose types kept the checker busy until it was stopped. */
  unchecked: string[];
}

/** Halves the files until those that exhaust the checker stand alone. */
async function checkTypesApart(
  sandbox: Sandbox,
  files: SourceFile[],
  language: Language,
): Promise<Pick<Compilation, "typeErrors" | "unchecked">> {
  const typeErrors = await checkTypes(sandbox, files, language);
  if (typeErrors) return { typeErrors, unchecked: [] };
  if (files.length === 1) return { typeErrors: [], unchecked: [files[0].path] };
  const first = await checkTypesApart(sandbox, files.slice(0, files.length >> 1), language);
  const second = await checkTypesApart(sandbox, files.slice(files.length >> 1), language);
  return {
    typeErrors: [...first.typeErrors, ...second.typeErrors],
    unchecked: [...first.unchecked, ...second.unchecked],
  };
}

/** Where type errors are only warnings, a check that has to be stopped is not worth another try. */
export async function compileAndCheck(
  sandbox: Sandbox,
  files: SourceFile[],
  strictTypes: boolean,
  language: Language,
): Promise<Compilation> {
  if (files.length === 0) return { sandbox, compiled: [], typeErrors: [], unchecked: [] };
  const compiled = await compileFiles(sandbox, files, language);
  const broken = new Set(compiled.flatMap(({ path, error }) => (error ? path : [])));
  const parsed = files.filter(({ path }) => !broken.has(path));
  if (strictTypes) return { sandbox, compiled, ...(await checkTypesApart(sandbox, parsed, language)) };
  const typeErrors = await checkTypes(sandbox, parsed, language);
  return {
    sandbox,
    compiled,
    typeErrors: typeErrors ?? [],
    unchecked: typeErrors ? [] : parsed.map(({ path }) => path),
  };
}
