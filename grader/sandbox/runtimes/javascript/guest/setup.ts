import type { LinkedModule, RunRequest } from "../../../protocol.ts";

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
