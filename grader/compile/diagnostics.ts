import { ts } from "ts-morph";
import type { CompileDiagnostic } from "../sandbox/protocol.ts";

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
