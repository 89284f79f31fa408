// The messages between the grader and a sandbox subprocess. Each side validates what it receives.
import * as z from "zod";
import { languages } from "../base/language.ts";
import type { Wire } from "../base/values/wire.ts";

const wire = z.custom<Wire>((value) => value !== undefined);
const sourceFile = z.object({ path: z.string(), text: z.string() });
const diagnostic = z.object({ file: z.string(), line: z.int(), column: z.int(), message: z.string() });

const compiledFile = z.object({
  path: z.string(),
  /** Set when the file cannot run; the rest is then empty. */
  error: diagnostic.optional(),
  /** Instrumented for steps. */
  plain: z.string(),
  /** Instrumented for comparisons too. */
  traced: z.string(),
  /** The source line of each line of either build. */
  lines: z.array(z.int()),
  specifiers: z.array(z.string()),
  literals: z.array(z.string()),
  /** Top-level names; `body` is a digest of a function's code, which tells an untouched stub. */
  declared: z.array(z.object({ name: z.string(), body: z.string().optional() })),
  empty: z.boolean(),
});

const linkedModule = z.object({
  /** The file's index when it was compiled, as its sites have it. */
  file: z.int(),
  code: z.string(),
  lines: z.array(z.int()),
  /** From a specifier to an index in `modules`. */
  imports: z.array(z.tuple([z.string(), z.int()])),
});

const rule = z.object({ stringMethods: z.array(z.string()), builtInSearch: z.boolean() });
const call = z.object({ args: z.array(wire), fuel: z.int() });

const runRequest = z.object({
  type: z.literal("run"),
  runtime: z.string(),
  /** The entry comes first. */
  modules: z.array(linkedModule),
  literals: z.array(z.string()),
  traced: z.boolean(),
  /** The spellings to look for, best first. */
  names: z.array(z.string()),
  /** Whether a default export of any name will do. */
  acceptDefault: z.boolean(),
  freeKeys: z.boolean(),
  rules: z.array(rule),
  /** Each batch runs in a fresh context. */
  batches: z.array(z.array(call)),
  /** A batch ends once this many of its calls have been stopped. */
  maxStops: z.int(),
  /** Keep what each call prints. */
  capture: z.boolean(),
  /** Keep up to this many events of each traced call. */
  maxEvents: z.int(),
  /** Events include the uses of characters. */
  withUses: z.boolean(),
  /** Characters of JSON that a returned value may take, where the usual limit is too low. */
  maxValueLength: z.int().optional(),
  /** First wipe all that earlier runs have left, and allow this much memory from then on. */
  wipe: z.object({ memoryMegabytes: z.int() }).optional(),
});

const onFiles = { runtime: z.string(), files: z.array(sourceFile), language: z.enum(languages) };

export const requestSchema = z.discriminatedUnion("type", [
  z.object({ type: z.literal("compile"), ...onFiles }),
  z.object({ type: z.literal("check-types"), ...onFiles }),
  runRequest,
]);

/** `source` is the index of a string among the call's arguments, arrays flattened; −1 for any other string. */
const place = z.object({ source: z.int(), index: z.int() });

const event = z.discriminatedUnion("kind", [
  /** `before` counts the comparisons made earlier. Of those outside the first string, one is kept; with uses, the search's all are. */
  z.object({
    kind: z.literal("comparison"),
    site: z.number(),
    left: place,
    right: place,
    equal: z.boolean(),
    before: z.int(),
  }),
  /** The value of a bitwise expression, and the index last read or looked up in the first string argument. */
  z.object({ kind: z.literal("bits"), site: z.number(), index: z.int(), value: z.string(), assigned: z.boolean() }),
  /** A character served as a key or in a calculation: one of the first string, or of the second after that. */
  z.object({ kind: z.literal("use"), place }),
]);

const observed = {
  steps: z.number(),
  comparisons: z.number().optional(),
  site: z.number().optional(),
  /** The arguments of each call to the console. */
  printed: z.array(z.array(wire)).optional(),
  events: z.array(event).optional(),
};

const outcome = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("returned"), value: wire, ...observed }),
  z.object({ kind: z.literal("threw"), error: z.string().optional(), value: wire.optional(), ...observed }),
  z.object({ kind: z.literal("limit"), limit: z.enum(["steps", "depth", "memory", "output", "time"]), ...observed }),
  /** `rule` indexes the request's rules; −1 is the ban on making code from strings, which always holds. */
  z.object({ kind: z.literal("rule"), rule: z.int(), used: z.string(), ...observed }),
  z.object({ kind: z.literal("syntax"), error: z.string(), ...observed }),
  z.object({ kind: z.literal("unresolved"), specifier: z.string(), ...observed }),
  z.object({ kind: z.literal("no-function"), ...observed }),
]);

/** `load` is set when the files did not load; there are then no outcomes. */
const batchResult = z.object({ load: outcome.optional(), outcomes: z.array(outcome) });

export const replySchema = z.discriminatedUnion("type", [
  z.object({ type: z.literal("compile"), files: z.array(compiledFile) }),
  z.object({ type: z.literal("check-types"), diagnostics: z.array(diagnostic) }),
  z.object({ type: z.literal("run"), batches: z.array(batchResult) }),
  /** The request took too much time or memory, and the subprocess has ended. */
  z.object({ type: z.literal("exhausted") }),
  z.object({ type: z.literal("fault"), message: z.string() }),
]);

export type Request = z.infer<typeof requestSchema>;
export type Reply = z.infer<typeof replySchema>;
export type RunRequest = z.infer<typeof runRequest>;
export type CompiledFile = z.infer<typeof compiledFile>;
export type CompileDiagnostic = z.infer<typeof diagnostic>;
export type LinkedModule = z.infer<typeof linkedModule>;
export type GuestRule = z.infer<typeof rule>;
export type Call = z.infer<typeof call>;
export type Outcome = z.infer<typeof outcome>;
export type TraceEvent = z.infer<typeof event>;
export type BatchResult = z.infer<typeof batchResult>;
