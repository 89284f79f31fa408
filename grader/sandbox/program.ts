// Compiles files in a sandbox, and links an entry with the files that it imports.

import { functionNameKey } from "../base/function-names.ts";
import type { Language } from "../base/language.ts";
import type { SourceFile } from "../intake/submission.ts";
import type { Location } from "../judge/result.ts";
import type { CompiledFile } from "./protocol.ts";
import { compilerMessages } from "./runtimes/javascript/compile/messages.ts";
import { resolveImport } from "./runtimes/javascript/files/imports.ts";
import type { Sandbox } from "./sandbox.ts";
import { splitSite } from "./site.ts";
import { uncompiled } from "./uncompiled.ts";

/** The entry first. `index` is the file's place when it was compiled, which its sites refer to. */
export type Program = (CompiledFile & { index: number; imports: [string, number][] })[];

/** A file that exhausts the compiler gets an error of its own; the others are compiled without it. */
export async function compileFiles(sandbox: Sandbox, files: SourceFile[], language: Language): Promise<CompiledFile[]> {
  const compile = async (sources: SourceFile[]): Promise<CompiledFile[] | undefined> =>
    (await sandbox.ask({ type: "compile", files: sources.map(({ path, text }) => ({ path, text })), language }))?.files;
  const together = await compile(files);
  if (together) return together;
  const compiled: CompiledFile[] = [];
  for (const [index, { path }] of files.entries()) {
    const alone = await compile(
      files.slice(0, index + 1).map((file, i) => (i === index ? file : { ...file, text: "" })),
    );
    compiled.push(
      alone?.[index] ?? uncompiled({ file: path, line: 1, column: 1, message: compilerMessages[language].stopped }),
    );
  }
  return compiled;
}

export function link(compiled: CompiledFile[], entry: string): Program {
  const paths = compiled.map(({ path }) => path);
  const order = [paths.indexOf(entry)];
  const program: Program = [];
  for (const index of order) {
    const imports: [string, number][] = [];
    for (const specifier of compiled[index].specifiers) {
      const target = paths.indexOf(resolveImport(paths[index], specifier, paths) ?? "");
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

export function locate(program: Program, site: number | undefined): Location | undefined {
  if (site === undefined) return undefined;
  const { file, line } = splitSite(site);
  const found = program.find(({ index }) => index === file);
  return found && { file: found.path, line };
}

/** The file's top-level declarations of a function, in any accepted spelling. */
export function declarationsOf(file: CompiledFile, name: string): CompiledFile["declared"] {
  return file.declared.filter((declared) => functionNameKey(declared.name) === functionNameKey(name));
}
