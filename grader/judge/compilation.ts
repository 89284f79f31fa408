// One student's files, compiled and type-checked.
import type { Language } from "../base/language.ts";
import type { SourceFile } from "../base/source-file.ts";
import { checkTypes, compileFiles, type TypeCheck } from "../sandbox/compile.ts";
import { limits } from "../sandbox/limits.ts";
import { type Linker, linkerFor } from "../sandbox/program.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";

export interface Compilation extends TypeCheck {
  sandbox: Sandbox;
  link: Linker;
}

/** Where type errors are only warnings, the check gets little time, and a fault in it costs nothing but the warnings. */
function checkForWarnings(sandbox: Sandbox, files: SourceFile[], language: Language): Promise<TypeCheck> {
  return sandbox
    .within(limits.typeCheckSeconds, () => checkTypes(sandbox, files, language))
    .catch(() => ({ typeErrors: [], unchecked: files.map(({ path }) => path) }));
}

export async function compileAndCheck(
  sandbox: Sandbox,
  files: SourceFile[],
  strictTypes: boolean,
  language: Language,
): Promise<Compilation> {
  const compiled = await compileFiles(sandbox, files, language);
  const broken = new Set(compiled.flatMap(({ path, error }) => (error ? path : [])));
  const parsed = files.filter(({ path }) => !broken.has(path));
  const check = await (strictTypes ? checkTypes : checkForWarnings)(sandbox, parsed, language);
  return { sandbox, link: linkerFor(compiled), ...check };
}
