// Turns the input given to `motif trace` into the arguments of a call.
import { UsageError } from "../../base/errors.ts";
import type { Language } from "../../base/language.ts";
import { clip } from "../../base/text.ts";
import { sizeOf } from "../../base/values/measure.ts";
import type { FunctionDefinition } from "../../course/define.ts";
import { show, showCall } from "../../course/notation.ts";
import { traceMessages } from "./messages.ts";
import type { TraceInput } from "./request.ts";

export interface Target {
  id: string;
  name: string;
  definition: FunctionDefinition;
  language: Language;
}

const maxSize = 5000;

function isLike(value: unknown, example: unknown): boolean {
  if (Array.isArray(example)) {
    const fits = (item: unknown): boolean => example.length === 0 || example.some((known) => isLike(item, known));
    return Array.isArray(value) && value.every(fits);
  }
  return value !== null && !Array.isArray(value) && typeof value === typeof example;
}

/** The first example says what each argument looks like. A Map is written as an object. */
function fromJson(value: unknown, example: unknown, name: string, language: Language): unknown {
  if (isLike(value, example)) return example instanceof Map ? new Map(Object.entries(Object(value))) : value;
  const written = JSON.stringify(example, (_, item) => (item instanceof Map ? Object.fromEntries(item) : item));
  throw new UsageError(traceMessages[language].badValue(name, clip(written, 120)));
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function namedValues(input: TraceInput, { name, definition, language }: Target): Map<string, unknown> {
  const say = traceMessages[language];
  const { params, examples } = definition;
  const exampleOf = (param: string): unknown => examples[0].args[params.indexOf(param)];
  const strings = params.filter((param) => typeof exampleOf(param) === "string");
  const values = new Map<string, unknown>();
  const set = (param: string, value: unknown): void => {
    if (!params.includes(param)) throw new UsageError(say.unknownArgument(param, `${name}(${params.join(", ")})`));
    values.set(param, fromJson(value, exampleOf(param), param, language));
  };
  const { text, pattern: patterns = [] } = input;
  // A function of one string takes it from either option, whatever it calls it.
  const alone = strings.length === 1 && (text === undefined ? patterns.length === 1 : patterns.length === 0);
  const target = (param: string): string => (alone && !params.includes(param) ? strings[0] : param);
  if (text !== undefined) set(target("text"), text);
  if (patterns.length > 0 && params.includes("patterns")) set("patterns", patterns);
  else if (patterns.length > 0) set(target("pattern"), patterns.at(-1));
  for (const assignment of input.arg ?? []) {
    const [, param, value] = /^([^=]+)=(.*)$/s.exec(assignment) ?? [];
    if (!param) throw new UsageError(say.notAnAssignment(assignment));
    set(param, strings.includes(param) ? value : parseJson(value));
  }
  return values;
}

function gather(input: TraceInput, target: Target): unknown[] {
  const { name, definition, language } = target;
  const { params, examples, race } = definition;
  const example = examples[0].args;
  if (input.args !== undefined) {
    const given = parseJson(input.args);
    if (!Array.isArray(given) || given.length !== params.length) {
      throw new UsageError(traceMessages[language].badValue("--args", clip(show(example), 120)));
    }
    return given.map((value, index) => fromJson(value, example[index], params[index], language));
  }
  const values = namedValues(input, target);
  if (values.size === 0) return example;
  const [text, pattern] = [values.get("text"), values.get("pattern")];
  const defaults = typeof text === "string" && typeof pattern === "string" ? race?.(text, pattern) : undefined;
  return params.map((param, index) => {
    const value = values.get(param) ?? defaults?.[index];
    if (value !== undefined) return value;
    const flag = /^(text|pattern)s?$/.test(param) ? `--${param.replace(/s$/, "")}` : `--arg ${param}=…`;
    throw new UsageError(traceMessages[language].missingArgument(flag, `${name}(${params.join(", ")})`));
  });
}

function isAccepted({ accepts }: FunctionDefinition, args: unknown[]): boolean {
  try {
    return accepts?.(...args) ?? true;
  } catch {
    // `accepts` was written for arguments of the right shape.
    return false;
  }
}

export function outsideContract({ id, name, language }: Target, args: unknown[]): UsageError {
  return new UsageError(traceMessages[language].outsideContract(clip(showCall(name, args), 160), id));
}

/** With no argument given, the first worked example. */
export function argumentsFrom(input: TraceInput, target: Target): unknown[] {
  const args = gather(input, target);
  if (sizeOf(args) > maxSize) throw new UsageError(traceMessages[target.language].tooLong(maxSize));
  if (!isAccepted(target.definition, args)) throw outsideContract(target, args);
  return args;
}
