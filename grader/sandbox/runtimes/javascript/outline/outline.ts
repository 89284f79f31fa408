// Reads a source for the similarity report. TypeScript's parser reads JavaScript too, and goes on after an error.
import { createContext, Script } from "node:vm";
import { ts } from "ts-morph";
import type { SourceFile } from "../../../../base/source-file.ts";
import type { SourceBlock } from "../../../runtime.ts";
import { statementsOf } from "./statements.ts";
import { wordingOf } from "./wording.ts";

/** Only a backstop: the parser backtracks, and no watchdog guards the grader's own process. */
const patienceMilliseconds = 10_000;
const timed = { context: createContext({}), script: new Script("work()") };

function parse(text: string): ts.SourceFile {
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  return ts.createSourceFile("answer.ts", text, options, true);
}

function namesDeclaredBy(statement: ts.Node): string[] {
  const declarations = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement];
  return declarations.flatMap((declaration) => {
    const { name } = declaration as ts.NamedDeclaration;
    return name && ts.isIdentifier(name) ? [name.text] : [];
  });
}

function blocksOf(text: string): SourceBlock[] {
  const file = parse(text);
  const lineAt = (position: number): number => file.getLineAndCharacterOfPosition(position).line + 1;
  return [...file.statements, file.endOfFileToken].flatMap((statement) => {
    const written = text.slice(statement.pos, statement.end);
    if (written.trim() === "") return [];
    return {
      firstLine: lineAt(statement.end - written.trimStart().length),
      lastLine: lineAt(statement.pos + written.trimEnd().length),
      declares: namesDeclaredBy(statement),
      statements: statementsOf(statement, (node) => lineAt(node.getStart(file))),
      ...wordingOf(statement, file, lineAt),
    };
  });
}

/** The parser only clears its state once it reaches the end of a file. */
function resetParser(): void {
  parse("");
}

export function outline(files: SourceFile[]): Map<SourceFile, SourceBlock[]> {
  const outlines = new Map<SourceFile, SourceBlock[]>();
  timed.context.work = (): void => {
    for (const file of files) {
      try {
        outlines.set(file, blocksOf(file.text));
      } catch {
        // Out of stack, or one of the parser's own assertions.
        resetParser();
      }
    }
  };
  try {
    timed.script.runInContext(timed.context, { timeout: patienceMilliseconds });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    resetParser();
  }
  return outlines;
}
