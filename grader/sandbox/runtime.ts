// All that Motif needs to know of a student's language. Each folder of runtimes/ implements both halves: a `Runtime`
// for the grader's own process, and an `Engine` for the sandbox subprocess.
import type { LanguageFn } from "highlight.js";
import type { Language, Localized } from "../base/language.ts";
import type { SourceFile } from "../base/source-file.ts";
import type { BatchResult, CompileDiagnostic, CompiledFile, RunRequest } from "./protocol.ts";

export interface Runtime {
  /** The name of its folder. */
  id: string;
  files: SourceFileRules;
  /** A value, and a call, as a student would type them. */
  show(value: unknown): string;
  showCall(name: string, args: unknown[]): string;
  /** Mistakes that come with the language, in any exercise. */
  pitfalls: Pitfall[];
  syntax: { grammar: LanguageFn; commentLine: RegExp };
  /** What a kit holds for the student's editor, by path. */
  editorFiles(graderFolder: string): Record<string, string>;
  /** For `motif verify`: copies of a source that each differ from it by one small change. */
  mutants(source: string): Promise<Mutant[]>;
  /** For `motif verify`: the source of a function `caller` that calls `callee` from this many frames down the stack. */
  deepCaller(caller: string, callee: string, frames: number): string;
  /** For the similarity report: loads a parser. The code that it reads is never run. */
  outliner(): Promise<Outliner>;
}

/** Guesses from names and text alone, since intake runs no compiler. */
export interface SourceFileRules {
  /** What students call the language, for messages. */
  languageNames: string[];
  /** An answer is named after its exercise, with one of these. A stub has the first. */
  extensions: string[];
  /** Undefined for a file that cannot be code in this language. */
  splitName(path: string): SourceName | undefined;
  /** Tells code from prose, for a `.txt` file. */
  readsAsCode(text: string): boolean;
  /** The names that a text seems to give to functions. */
  declaredNames(text: string): string[];
  /** All the imports of the student's own files, as they are written, and perhaps more. */
  specifiers(text: string): string[];
  /** Gives a function that finds, among `paths`, the file that an import in the file `from` means. */
  importResolver(paths: string[]): (from: string, specifier: string) => string | undefined;
}

export interface SourceName {
  /** The name without its extensions. */
  stem: string;
  /** The name says only `.txt`. */
  plainText: boolean;
  /** Declarations, tests or a tool's settings: neither an answer nor a helper. */
  tooling: boolean;
  /** It may have been compiled from another of the student's files, which then comes first. */
  maybeCompiled: boolean;
}

export type Pitfall = { id: string; hint: Localized } & (
  | {
      /** Matches the kind of a returned `Opaque`. */
      returns: RegExp;
    }
  | {
      /** Whether this fault gives that wrong answer. */
      explains(expected: unknown, actual: unknown): boolean;
    }
  | InputTrait
);

/** Something that all the failing inputs may have in common. */
export interface InputTrait {
  holds(args: unknown[]): boolean;
  /** Larger inputs hold more kinds of character, so such a trait must be rare even among those as large as the failures. */
  growsLikely?: boolean;
}

/** Names a mutant without a line number, so that a record of it survives edits elsewhere in the file. */
export interface MutantKey {
  in: string;
  from: string;
  to: string;
  /** Among mutants of the same three texts, from the second on. */
  occurrence?: number;
}

export interface Mutant {
  key: MutantKey;
  line: number;
  text: string;
}

/** Reads one student's files, even with syntax errors. A file on which the parser gives up has no entry. */
export type Outliner = (files: SourceFile[]) => Map<SourceFile, SourceBlock[]>;

/** A top-level statement, such as a function, with the comments that come before it. Lines count from 1. */
export interface SourceBlock {
  firstLine: number;
  lastLine: number;
  /** The names by which other blocks may use it. */
  declares: string[];
  /** At every depth. Imports and types have none. */
  statements: SourceStatement[];
  /** Every use of a name that the author chose. */
  names: SourcePiece[];
  /** Each line of a comment, without its markers, and each string. */
  prose: SourcePiece[];
}

/** A simple statement, or the head of a compound one. */
export interface SourceStatement {
  /** Renaming and reformatting leave them unchanged. */
  tokens: string[];
  /** The tokens of the loop or the branch that holds it. */
  within: string[];
  /** Those that hold its tokens, without its body. */
  lines: number[];
  /** It only serves a variable that nothing reads. */
  unused: boolean;
}

export interface SourcePiece {
  text: string;
  line: number;
}

/** Compiles and runs students' code. It may read the sandbox's folder, and nothing else. */
export interface Engine {
  /** One for each file, in their order. Their sites count them from `first`. */
  compile(files: SourceFile[], language: Language, first: number): CompiledFile[];
  checkTypes(files: SourceFile[], language: Language): CompileDiagnostic[];
  /** One result for each batch of calls, each from a fresh context. */
  run(request: RunRequest, memoryMegabytes: number): Promise<BatchResult[]>;
  /** Leaves no trace of earlier runs. */
  wipe(): void;
}

export interface EngineHost {
  /** dist/sandbox, where the runtime's build.mjs has put its files. */
  folder: string;
  /** V8's compiled form of the compiler, if there is one yet. */
  codeCache?: string;
  /** Tells the watchdog that another call has begun, or the work on the file of this index. */
  heartbeat(file?: number): void;
}
