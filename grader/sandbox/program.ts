// Compiles files in a sandbox, and links an entry with the files that it imports.
import { functionNameKey } from "../base/function-names.ts";
import { groupBy } from "../base/group-by.ts";
import type { Language } from "../base/language.ts";
import type { SourceFile } from "../base/source-file.ts";
import { visible } from "../base/text.ts";
import { sandboxMessages } from "./messages.ts";
import type { CompileDiagnostic, CompiledFile } from "./protocol.ts";
import { runtimeOf } from "./runtimes/index.ts";
import type { Sandbox } from "./sandbox.ts";
import { splitSite } from "./site.ts";
import { uncompiled } from "./uncompiled.ts";

/** The entry first. `index` is the file's place among those compiled with it, which its sites refer to. */
export type Program = (CompiledFile & { index: number; imports: [string, number][] })[];

/** Each runtime's files, without what else the caller knows of them. */
function byRuntime(files: SourceFile[]): [string, SourceFile[]][] {
  return groupBy(
    files.map(({ path, text }) => ({ path, text })),
    ({ path }) => runtimeOf(path).id,
  );
}

/** A file that exhausts the compiler gets an error of its own; the others are compiled without it. */
async function compileIn(
  runtime: string,
  sandbox: Sandbox,
  files: SourceFile[],
  language: Language,
): Promise<CompiledFile[]> {
  const compile = async (sources: SourceFile[]): Promise<CompiledFile[] | undefined> =>
    (await sandbox.ask({ type: "compile", runtime, files: sources, language }))?.files;
  const together = await compile(files);
  if (together) return together;

  const compiled: CompiledFile[] = [];
  for (const [index, { path }] of files.entries()) {
    const alone = await compile(
      files.slice(0, index + 1).map((file, i) => (i === index ? file : { ...file, text: "" })),
    );
    const message = sandboxMessages[language].compilerStopped;
    compiled.push(alone?.[index] ?? uncompiled({ file: path, line: 1, column: 1, message }));
  }
  return compiled;
}

export async function compileFiles(sandbox: Sandbox, files: SourceFile[], language: Language): Promise<CompiledFile[]> {
  const compiled: CompiledFile[] = [];
  for (const [runtime, own] of byRuntime(files)) compiled.push(...(await compileIn(runtime, sandbox, own, language)));
  return compiled;
}

/** Undefined where the check had to be stopped. */
export async function checkTypes(
  sandbox: Sandbox,
  files: SourceFile[],
  language: Language,
): Promise<CompileDiagnostic[] | undefined> {
  const diagnostics: CompileDiagnostic[] = [];
  for (const [runtime, own] of byRuntime(files)) {
    const reply = await sandbox.ask({ type: "check-types", runtime, files: own, language });
    if (!reply) return undefined;
    diagnostics.push(...reply.diagnostics);
  }
  return diagnostics.map((diagnostic) => ({ ...diagnostic, message: visible(diagnostic.message) }));
}

export function link(all: CompiledFile[], entry: string): Program {
  const runtime = runtimeOf(entry);
  const compiled = all.filter(({ path }) => runtimeOf(path) === runtime);
  const paths = compiled.map(({ path }) => path);
  const resolveImport = runtime.files.importResolver(paths);
  const order = [paths.indexOf(entry)];
  const program: Program = [];
  for (const index of order) {
    const imports: [string, number][] = [];
    for (const specifier of compiled[index].specifiers) {
      const target = paths.indexOf(resolveImport(paths[index], specifier) ?? "");
      if (target < 0) continue;
      if (!order.includes(target)) order.push(target);
      imports.push([specifier, order.indexOf(target)]);
    }
    program.push({ ...compiled[index], index, imports });
  }
  return program;
}

/** One file of a course, which imports nothing. */
export async function compileAlone(sandbox: Sandbox, file: SourceFile): Promise<Program> {
  return link(await compileFiles(sandbox, [file], "en"), file.path);
}

export function locate(program: Program, site: number | undefined): { file: string; line: number } | undefined {
  if (site === undefined) return undefined;
  const { file, line } = splitSite(site);
  const found = program.find(({ index }) => index === file);
  return found && { file: found.path, line };
}

/** The file's top-level declarations of a function, in any accepted spelling. */
export function declarationsOf(file: CompiledFile, name: string): CompiledFile["declared"] {
  return file.declared.filter((declared) => functionNameKey(declared.name) === functionNameKey(name));
}
