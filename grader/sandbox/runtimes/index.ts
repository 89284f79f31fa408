// The students' languages, as the grader's own process sees them. engines.ts lists them for the subprocess.
import type { Runtime, SourceName } from "../runtime.ts";
import { javascript } from "./javascript/runtime.ts";

export const runtimes: Runtime[] = [javascript];

/** That of stubs, and of a file whose name says no language. */
export const defaultRuntime: Runtime = javascript;

export function runtimeOf(path: string): Runtime {
  return runtimes.find(({ files }) => files.splitName(path)) ?? defaultRuntime;
}

/** Undefined for a file that cannot be code. */
export function splitSourceName(path: string): SourceName | undefined {
  return runtimeOf(path).files.splitName(path);
}

/** The name that a student is asked to give to an answer. */
export function answerFileName(exerciseId: string): string {
  return exerciseId + defaultRuntime.files.extensions[0];
}

/** The extensions of answers, in every language. */
export const answerExtensions: string[] = runtimes.flatMap(({ files }) => files.extensions);

export function withoutAnswerExtension(name: string): string {
  const extension = answerExtensions.find((known) => name.toLowerCase().endsWith(known));
  return extension ? name.slice(0, -extension.length) : name;
}
