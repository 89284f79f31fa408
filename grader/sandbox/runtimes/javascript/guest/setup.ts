import type { LinkedModule, RunRequest } from "../../../protocol.ts";

/**
 * The global variable that holds a call's fuel. QuickJS counts down a variable five times sooner than a property. It is
 * declared with `let`, so it is no property of `globalThis`, and the compiler refuses a file that names it.
 */
export const fuelVariable = "$motifFuel";

/** What the guest needs of a run request. */
export type GuestSetup = Pick<
  RunRequest,
  | "literals"
  | "names"
  | "acceptDefault"
  | "freeKeys"
  | "rules"
  | "maxStops"
  | "capture"
  | "maxEvents"
  | "withUses"
  | "maxValueLength"
> & {
  imports: LinkedModule["imports"][];
  loadSteps: number;
};
