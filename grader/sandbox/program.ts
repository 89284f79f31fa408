// Links an entry with the compiled files that it imports.
import { functionNameKey } from "../base/function-names.ts";
import { groupBy } from "../base/group-by.ts";
import type { CompiledFile } from "./protocol.ts";
import { runtimeOf } from "./runtimes/index.ts";
import { splitSite } from "./site.ts";

/** The entry first. `index` is the file's place among those compiled with it, which its sites refer to. */
export type Program = (CompiledFile & { index: number; imports: [string, number][] })[];

export type Linker = (entry: string) => Program;

function linkerAmong(compiled: CompiledFile[]): Linker {
  const indexes = new Map(compiled.map(({ path }, index) => [path, index]));
  const resolveImport = runtimeOf(compiled[0].path).files.importResolver([...indexes.keys()]);
  return (entry) => {
    const places = new Map([[indexes.get(entry) ?? -1, 0]]);
    const program: Program = [];
    for (const index of places.keys()) {
      const file = compiled[index];
      const imports = file.specifiers.flatMap((specifier): [string, number][] => {
        const target = indexes.get(resolveImport(file.path, specifier) ?? "");
        if (target === undefined) return [];
        const place = places.get(target) ?? places.size;
        places.set(target, place);
        return [[specifier, place]];
      });
      program.push({ ...file, index, imports });
    }
    return program;
  };
}

/** For all the files of one student, in the order of their compiling. */
export function linkerFor(compiled: CompiledFile[]): Linker {
  const linkers = new Map(
    groupBy(compiled, ({ path }) => runtimeOf(path).id).map(([id, own]) => [id, linkerAmong(own)]),
  );
  return (entry) => linkers.get(runtimeOf(entry).id)?.(entry) ?? [];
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
