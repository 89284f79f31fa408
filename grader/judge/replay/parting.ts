// The first point where the student's run and the reference's differ.
import type { Replay, Run } from "./replay.ts";
import { stepsOf } from "./windows.ts";

function tokensOf(run: Run): string[] {
  return "states" in run ? run.states : stepsOf(run.sweeps).map(({ shift, offset }) => `${shift} ${offset}`);
}

/** In comparisons, or in characters read. */
export function stepCount(run: Run | undefined): number {
  return run ? tokensOf(run).length : 0;
}

/** The index of the first step that differs; `never` where none does; `undefined` where the runs cannot be compared. */
export function partingOf({ student, reference }: Replay): number | "never" | undefined {
  if (!student || !reference || "states" in student !== "states" in reference) return undefined;
  if ("unplaced" in student && student.unplaced) return undefined;
  const [own, right] = [tokensOf(student), tokensOf(reference)];
  const shared = Math.min(own.length, right.length);
  const first = own.slice(0, shared).findIndex((token, index) => token !== right[index]);
  if (first >= 0) return first;
  const unknownFromThere = (student.cut && own.length === shared) || (reference.cut && right.length === shared);
  return own.length === right.length || unknownFromThere ? "never" : shared;
}
