// Type-checks one student's files as one program, on an in-memory file system.
import { Project, ts } from "ts-morph";
import type { Language } from "../../../../base/language.ts";
import type { SourceFile } from "../../../../base/source-file.ts";
import type { CompileDiagnostic } from "../../../protocol.ts";
import { guestGlobals } from "../editor-files.ts";
import { isJavaScript, setDiagnosticLanguage, toDiagnostic } from "./diagnostics.ts";

const maxPerFile = 10;
/** Whether an import resolves is decided when the files are linked, more leniently than here. */
const unresolvedImportCodes = new Set([2307, 2591, 2792, 2882, 7016]);

let project: Project | undefined;

/** Kept between students, so that the standard library is parsed once. */
function openProject(): Project {
  const opened = new Project({
    useInMemoryFileSystem: true,
    compilerOptions: {
      target: ts.ScriptTarget.ES2023,
      lib: ["lib.es2023.d.ts"],
      module: ts.ModuleKind.Preserve,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      // Two scripts may each declare a `helper`.
      moduleDetection: ts.ModuleDetectionKind.Force,
      allowImportingTsExtensions: true,
      allowJs: true,
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      types: [],
    },
  });
  opened.createSourceFile("/globals.d.ts", guestGlobals);
  return opened;
}

export function checkTypes(files: SourceFile[], language: Language = "en"): CompileDiagnostic[] {
  if (!files.some(({ path }) => /\.[cm]?tsx?(\.txt)?$/i.test(path))) return [];
  setDiagnosticLanguage(language);
  project ??= openProject();
  const opened = project;
  const sources = files.map((file) =>
    opened.createSourceFile(
      `/student/${file.path.replace(/\.txt$/i, "").replace(/\.\w+$/, (end) => end.toLowerCase())}`,
      file.text,
      { overwrite: true },
    ),
  );
  try {
    const program = opened.getProgram().compilerObject;
    return files.flatMap((file, index) =>
      isJavaScript(file.path)
        ? []
        : program
            .getSemanticDiagnostics(sources[index].compilerNode)
            .filter((diagnostic) => !unresolvedImportCodes.has(diagnostic.code))
            .slice(0, maxPerFile)
            .map((diagnostic) => toDiagnostic(file.path, diagnostic)),
    );
  } finally {
    for (const source of sources) if (!source.wasForgotten()) opened.removeSourceFile(source);
  }
}
