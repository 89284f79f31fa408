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

type GuestOutcome = Outcome & { stack?: string; logged?: { start: number; end: number; wide: string[] } };

/** Reads the guest's output: one outcome on each line. */
export function readOutcomes(output: string, modules: LinkedModule[], eventLog: () => Buffer): Outcome[] {
  const outcomes: GuestOutcome[] = JSON.parse(`[${output.slice(0, -1).replaceAll("\n", ",")}]`);
  let log: Buffer | undefined;
  for (const outcome of outcomes) {
    const { stack, logged } = outcome;
    if (stack !== undefined) {
      outcome.site = siteInStack(stack, modules);
      outcome.stack = undefined;
    }
    if (logged) {
      log ??= eventLog();
      outcome.events = { integers: log.toString("base64", 4 * logged.start, 4 * logged.end), wide: logged.wide };
      outcome.logged = undefined;
    }
  }
  return outcomes;
}
