import { ts } from "ts-morph";
import type { Language } from "../../../../base/language.ts";
import type { CompileDiagnostic } from "../../../protocol.ts";

/** For the diagnostics made from now on. `tsc --locale` calls this function, which the typings leave out. */
export function setDiagnosticLanguage(language: Language): void {
  const compiler = ts as unknown as { setLocalizedDiagnosticMessages(messages?: Record<string, string>): void };
  // Not imported, or every subprocess would build it as it starts.
  const french = (): Record<string, string> => require("typescript/lib/fr/diagnosticMessages.generated.json");
  compiler.setLocalizedDiagnosticMessages(language === "fr" ? french() : undefined);
}

export function isJavaScript(path: string): boolean {
  return /\.[cm]?jsx?(\.txt)?$/i.test(path);
}

export function toDiagnostic(path: string, diagnostic: ts.Diagnostic): CompileDiagnostic {
  const { line, character } = diagnostic.file?.getLineAndCharacterOfPosition(diagnostic.start ?? 0) ?? {
    line: 0,
    character: 0,
  };
  const message = ts.flattenDiagnosticMessageText(diagnostic.messageText, " ").slice(0, 400);
  return { file: path, line: line + 1, column: character + 1, message };
}
