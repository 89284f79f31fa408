// One student's processor time, shared among the compiling and the exercises.
import { limits } from "../sandbox/limits.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";

export type Share = <Result>(work: () => Promise<Result>) => Promise<Result>;

/**
 * Gives a function that runs each of `parts` pieces of work in turn. Half of the budget is set aside for them in equal
 * shares, so that no piece can leave a later one without time; the rest goes to whichever needs it first.
 */
export function timeBudget(sandbox: Sandbox, parts: number): Share {
  const { studentSeconds, exerciseSeconds } = limits;
  const end = sandbox.secondsSpent + studentSeconds;
  const assured = studentSeconds / 2 / parts;
  let later = parts;
  return (work) => {
    later--;
    const free = end - sandbox.secondsSpent - later * assured;
    return sandbox.within(Math.min(exerciseSeconds, Math.max(assured, free)), work);
  };
}
