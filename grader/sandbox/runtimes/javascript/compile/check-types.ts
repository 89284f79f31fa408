// Type-checks one student's files as one program, on an in-memory file system.
import { ts } from "ts-morph";
import type { Language } from "../../../../base/language.ts";
import type { SourceFile } from "../../../../base/source-file.ts";
import type { CompileDiagnostic } from "../../../protocol.ts";

import { importResolver } from "../files/imports.ts";
import { splitName } from "../files/names.ts";
import { isJavaScript, setDiagnosticLanguage, toDiagnostic } from "./diagnostics.ts";
import { programOf } from "./program.ts";

const maxPerFile = 10;
/** Whether an import resolves is decided when the files are linked. */
const unresolvedImportCodes = new Set([2307, 2591, 2792, 2882, 7016]);

const compilerOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  // Two scripts may each declare a `helper`.
  moduleDetection: ts.ModuleDetectionKind.Force,
  allowImportingTsExtensions: true,
  allowJs: true,
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  noLib: true,
  types: [],
};

/** The declarations of all that students' code can use. One tree serves every student. */
export function parseLibrary(text: string): ts.SourceFile {
  return ts.createSourceFile("/library.d.ts", text, {
    languageVersion: ts.ScriptTarget.ES2023,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  });
}

/** A `.txt` file may as well be JavaScript, so it is not held to types. */
function isTypeScript(path: string): boolean {
  return !isJavaScript(path) && !splitName(path)?.plainText;
}

/** The compiler goes by extensions, and `kmp.ts`, `kmp.ts.txt` and `kmp.txt` must each have a name of their own. */
function nameFor(path: string): string {
  const extension = isJavaScript(path) ? ".js" : ".ts";
  return path.endsWith(extension) ? `/student/${path}` : `/renamed/${path}${extension}`;
}

function parse({ path, text }: SourceFile): ts.SourceFile {
  return ts.createSourceFile(nameFor(path), text, {
    languageVersion: ts.ScriptTarget.ES2023,
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    // What `moduleDetection` does to a file that the compiler reads itself. The typings leave this field out.
    setExternalModuleIndicator: (tree) => Object.assign(tree, { externalModuleIndicator: true }),
  });
}

/** The files have all been compiled. `onFile` is told of each one that is taken up. */
export function checkTypes(
  library: ts.SourceFile,
  files: SourceFile[],
  language: Language = "en",
  onFile: (index: number) => void = () => {},
): CompileDiagnostic[] {
  const paths = files.map(({ path }) => path);
  if (!paths.some(isTypeScript)) return [];
  setDiagnosticLanguage(language);
  const trees = files.map(parse);
  const pathOf = new Map(paths.map((path) => [nameFor(path), path]));
  const resolveImport = importResolver(paths);
  const program = programOf([library, ...trees], compilerOptions, (from, specifier) => {
    const path = resolveImport(pathOf.get(from) ?? "", specifier);
    return path && nameFor(path);
  });
  return paths.flatMap((path, index) => {
    onFile(index);
    return (isTypeScript(path) ? program.getSemanticDiagnostics(trees[index]) : [])
      .filter((diagnostic) => !unresolvedImportCodes.has(diagnostic.code))
      .slice(0, maxPerFile)
      .map((diagnostic) => toDiagnostic(path, diagnostic));
  });
}
