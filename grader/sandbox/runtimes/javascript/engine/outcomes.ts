import type { LinkedModule, Outcome } from "../../../protocol.ts";
import { siteOf } from "../../../site.ts";

export function moduleName(index: number): string {
  return `student-${index}`;
}

/** The innermost frame of a QuickJS stack that lies in the student's code. */
export function siteInStack(stack: unknown, modules: LinkedModule[]): number | undefined {
  const frame = /student-(\d+):(\d+)/.exec(String(stack));
  const module = frame && modules[Number(frame[1])];
  const line = module?.lines[Number(frame?.[2]) - 1];
  return module && line ? siteOf(module.file, line) : undefined;
}

/** Reads the guest's output: one outcome on each line. */
export function readOutcomes(output: string, modules: LinkedModule[]): Outcome[] {
  const outcomes: (Outcome & { stack?: string })[] = JSON.parse(`[${output.slice(0, -1).replaceAll("\n", ",")}]`);
  for (const outcome of outcomes) {
    if (outcome.stack === undefined) continue;
    outcome.site = siteInStack(outcome.stack, modules);
    outcome.stack = undefined;
  }
  return outcomes;
}
