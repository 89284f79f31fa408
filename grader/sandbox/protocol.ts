// The messages between the grader and a sandbox subprocess. replies.ts checks those that come out.
import type { Language } from "../base/language.ts";
import type { SourceFile } from "../base/source-file.ts";
import type { Wire } from "../base/values/wire.ts";
import type { EventLog } from "./events.ts";

/** A limit that the watchdog holds: the time of one call or file, that of the whole request, or memory. */
export const stops = ["part", "whole", "memory"] as const;
export type Stop = (typeof stops)[number];

export interface CompileDiagnostic {
  file: string;
  line: number;
  column: number;
  message: string;
}

export interface CompiledFile {
  path: string;
  /** Set when the file cannot run; the rest is then empty. `pastLimit`: it may be valid code, but too much to compile. */
  error?: CompileDiagnostic & { pastLimit?: boolean };
  /** Instrumented for steps. */
  plain: string;
  /** Instrumented for comparisons too. */
  traced: string;
  /** The source line of each line of either build. */
  lines: number[];
  specifiers: string[];
  literals: string[];
  /** Top-level names; `body` is a digest of a function's code, which tells an untouched stub. */
  declared: { name: string; body?: string }[];
  empty: boolean;
}

export interface LinkedModule {
  /** The file's index when it was compiled, as its sites have it. */
  file: number;
  code: string;
  lines: number[];
  /** From a specifier to an index in `modules`. */
  imports: [string, number][];
}

export interface GuestRule {
  stringMethods: string[];
  builtInSearch: boolean;
}

export interface Call {
  args: Wire[];
  fuel: number;
}

export interface RunRequest {
  type: "run";
  runtime: string;
  /** The entry comes first. */
  modules: LinkedModule[];
  literals: string[];
  traced: boolean;
  /** The spellings to look for, best first. */
  names: string[];
  /** Whether a default export of any name will do. */
  acceptDefault: boolean;
  freeKeys: boolean;
  rules: GuestRule[];
  /** Each batch runs in a fresh context. */
  batches: Call[][];
  /** A batch ends once this many of its calls have been stopped. */
  maxStops: number;
  /** Keep what each call prints. */
  capture: boolean;
  /** Keep up to this many events of each traced call. */
  maxEvents: number;
  /** Events include the uses of characters. */
  withUses: boolean;
  /** Characters of JSON that a returned value may take, where the usual limit is too low. */
  maxValueLength?: number;
}

interface OnFiles {
  runtime: string;
  files: SourceFile[];
  language: Language;
}

export type Request =
  /** `first` is the index, for its sites, of the first file. */
  (OnFiles & { type: "compile"; first: number }) | (OnFiles & { type: "check-types" }) | RunRequest;

/** What one request may take. */
export interface Allowance {
  /** Of processor time, for each call or file. */
  partSeconds: number;
  wholeSeconds: number;
  /** For the running code. */
  memoryMegabytes: number;
}

export interface Envelope {
  request: Request;
  allowance: Allowance;
  /** First wipe all that earlier runs have left. */
  wipe: boolean;
}

export type Outcome = {
  steps: number;
  comparisons?: number;
  site?: number;
  /** The arguments of each call to the console. */
  printed?: Wire[][];
  events?: EventLog;
} & (
  | { kind: "returned"; value: Wire }
  | { kind: "threw"; error?: string; value?: Wire }
  | { kind: "limit"; limit: "steps" | "depth" | "memory" | "output" | "time" }
  /** `rule` indexes the request's rules; −1 is the ban on making code from strings, which always holds. */
  | { kind: "rule"; rule: number; used: string }
  | { kind: "syntax"; error: string }
  | { kind: "unresolved"; specifier: string }
  | { kind: "no-function" }
);

/** `load` is set when the files did not load; there are then no outcomes. */
export interface BatchResult {
  load?: Outcome;
  outcomes: Outcome[];
}

/** The watchdog has ended the subprocess. `part` is the index of the file that it was working on. */
export interface Stopped {
  type: "stopped";
  stop: Stop;
  part: number;
}

export type Answer =
  | { type: "compile"; files: CompiledFile[] }
  | { type: "check-types"; diagnostics: CompileDiagnostic[] }
  | { type: "run"; batches: BatchResult[] }
  | Stopped
  | { type: "fault"; message: string };

/** With the processor time that the request took, and the subprocess's size after it. */
export type Reply = Answer & { seconds: number; megabytes: number };
