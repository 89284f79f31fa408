// A program of trees that are already parsed: the compiler finds no other file.
import { ts } from "ts-morph";

/** `resolve` gives the name of the tree that an import means. */
export function programOf(
  trees: readonly ts.SourceFile[],
  options: ts.CompilerOptions,
  resolve?: (from: string, specifier: string) => string | undefined,
): ts.Program {
  const byName = new Map(trees.map((tree) => [tree.fileName, tree]));
  return ts.createProgram([...byName.keys()], options, {
    getSourceFile: (name) => byName.get(name),
    resolveModuleNameLiterals: (literals, from) =>
      literals.map(({ text }) => {
        const resolvedFileName = resolve?.(from, text);
        const extension = resolvedFileName?.endsWith(".js") ? ts.Extension.Js : ts.Extension.Ts;
        return { resolvedModule: resolvedFileName === undefined ? undefined : { resolvedFileName, extension } };
      }),
    fileExists: (name) => byName.has(name),
    readFile: () => undefined,
    writeFile: () => {},
    getDefaultLibFileName: () => "lib.d.ts",
    getCurrentDirectory: () => "/",
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
  });
}
