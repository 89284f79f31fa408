// A subprocess that loads while the grader itself does.
import { type Subprocess, startSubprocess } from "./start-subprocess.ts";

let spare: Subprocess | undefined;

/** Starts a subprocess now, for the first sandbox that `work` uses. */
export async function withEarlySubprocess<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    spare = startSubprocess();
  } catch {
    // The sandbox meets the same fault, where it can be reported.
  }
  try {
    return await work();
  } finally {
    await spare?.end();
  }
}

export function takeEarlySubprocess(): Subprocess | undefined {
  const taken = spare;
  spare = undefined;
  return taken?.alive ? taken : undefined;
}
