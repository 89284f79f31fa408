// Reads a source for the similarity report. TypeScript's parser reads JavaScript too, and goes on after an error.
import { createContext, Script } from "node:vm";
import { ts } from "ts-morph";
import type { SourceFile } from "../../../../base/source-file.ts";
import type { SourceBlock } from "../../../runtime.ts";
import { statementsOf } from "./statements.ts";
import { wordingOf } from "./wording.ts";

/** Several steps go down the tree from each of its nodes. Real code nests a tenth as deep. */
const deepest = 300;
/** Only backstops: the parser backtracks, and no watchdog guards the grader's own process. */
const patienceMilliseconds = { file: 2000, student: 6000 };
/** A student is read again for each of their pairs, unless that took this long. */
const slowMilliseconds = 500;
const slowToRead = new WeakMap<SourceFile, SourceBlock[] | undefined>();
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

function isTooDeep(node: ts.Node, room: number): boolean {
  return room === 0 || (node.forEachChild((child) => isTooDeep(child, room - 1)) ?? false);
}

function blocksOf(text: string): SourceBlock[] | undefined {
  const file = parse(text);
  if (isTooDeep(file, deepest)) return undefined;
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

function blocksWithin(text: string, milliseconds: number): SourceBlock[] | undefined {
  if (milliseconds < 1) return undefined;
  timed.context.work = (): SourceBlock[] | undefined => blocksOf(text);
  try {
    return timed.script.runInContext(timed.context, { timeout: Math.floor(milliseconds) });
  } catch {
    // Out of time, out of stack, or one of the parser's own assertions.
    resetParser();
    return undefined;
  }
}

export function outline(files: SourceFile[]): Map<SourceFile, SourceBlock[]> {
  const start = performance.now();
  const spent = (): number => performance.now() - start;
  const read = files.map((file) => {
    const patience = Math.min(patienceMilliseconds.file, patienceMilliseconds.student - spent());
    return { file, blocks: slowToRead.has(file) ? slowToRead.get(file) : blocksWithin(file.text, patience) };
  });
  if (spent() > slowMilliseconds) for (const { file, blocks } of read) slowToRead.set(file, blocks);
  return new Map(read.flatMap(({ file, blocks }) => (blocks ? [[file, blocks] as const] : [])));
}
